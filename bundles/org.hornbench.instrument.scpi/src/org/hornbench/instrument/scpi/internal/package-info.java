/** Drivers of SCPI instruments. */
@NonNullByDefault
package org.hornbench.instrument.scpi.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
