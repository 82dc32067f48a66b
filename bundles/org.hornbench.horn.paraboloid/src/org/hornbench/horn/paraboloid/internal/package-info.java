/** The prime-focus paraboloid of NASA CR-2133, section III.E, and its solver. */
@NonNullByDefault
package org.hornbench.horn.paraboloid.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
