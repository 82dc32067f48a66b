/** Dense algebra, Bessel functions and interpolation, with no knowledge of antennas. */
@NonNullByDefault
package org.hornbench.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
