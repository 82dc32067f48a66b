/** The moment method in three dimensions, on one quadrant of a body with two mirror planes. */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal.surface;

import org.eclipse.jdt.annotation.NonNullByDefault;
