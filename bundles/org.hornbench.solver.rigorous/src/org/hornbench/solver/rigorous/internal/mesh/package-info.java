/** Divides a surface into curved quadrilaterals, and numbers the polynomial currents on them. */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
