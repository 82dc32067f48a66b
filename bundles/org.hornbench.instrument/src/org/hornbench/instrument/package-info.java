/** Instruments by the role that they play, their drivers, and the wires to them. */
@NonNullByDefault
package org.hornbench.instrument;

import org.eclipse.jdt.annotation.NonNullByDefault;
