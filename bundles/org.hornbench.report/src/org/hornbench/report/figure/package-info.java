/** Descriptions of figures, which the window and the headless renderer both draw. */
@NonNullByDefault
package org.hornbench.report.figure;

import org.eclipse.jdt.annotation.NonNullByDefault;
