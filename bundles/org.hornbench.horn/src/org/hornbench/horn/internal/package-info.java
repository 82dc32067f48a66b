/** The whiteboard of horn types and solvers. */
@NonNullByDefault
package org.hornbench.horn.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
