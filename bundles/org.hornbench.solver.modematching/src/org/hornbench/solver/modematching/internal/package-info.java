/** Mode matching of circular horns. The equations are in docs/methods.md. */
@NonNullByDefault
package org.hornbench.solver.modematching.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
