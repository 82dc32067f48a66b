/** Beam figures of any pattern, after sections II and IV.D of NASA CR-2133. */
@NonNullByDefault
package org.hornbench.efficiency;

import org.eclipse.jdt.annotation.NonNullByDefault;
