/** What mode matching, the moment method and their hybrid share. */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
