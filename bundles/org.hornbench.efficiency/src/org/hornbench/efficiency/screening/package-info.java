/** Finds faulty samples in patterns that have been read. */
@NonNullByDefault
package org.hornbench.efficiency.screening;

import org.eclipse.jdt.annotation.NonNullByDefault;
