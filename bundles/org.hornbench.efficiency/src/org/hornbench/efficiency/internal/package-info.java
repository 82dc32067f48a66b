/** The parts of beam analysis. */
@NonNullByDefault
package org.hornbench.efficiency.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
