/** Radome loss and the error in kelvin, after sections I and VI of NASA CR-2133. */
@NonNullByDefault
package org.hornbench.radiometer;

import org.eclipse.jdt.annotation.NonNullByDefault;
