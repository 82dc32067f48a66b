/** A simulated pattern range and reflectometer bench. */
@NonNullByDefault
package org.hornbench.instrument.simulated.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
