/** The moment method on a body of revolution, for one period round the axis. */
@NonNullByDefault
package org.hornbench.solver.fullwave.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
