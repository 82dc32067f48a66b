/** The procedures of a pattern range and of a reflectometer bench, and the recorder that runs them. */
@NonNullByDefault
package org.hornbench.measurement;

import org.eclipse.jdt.annotation.NonNullByDefault;
