/** The geometrical theory of diffraction for smooth-walled horns (NASA CR-2133, section VII). */
@NonNullByDefault
package org.hornbench.solver.gtd.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
