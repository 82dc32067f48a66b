/** The multiprobe reflectometer and resistive loss, after sections IV.A to IV.C of NASA CR-2133. */
@NonNullByDefault
package org.hornbench.reflectometer;

import org.eclipse.jdt.annotation.NonNullByDefault;
