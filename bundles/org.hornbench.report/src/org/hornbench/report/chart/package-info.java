/** What the window and the picture files share in drawing a figure, and the views that a reader can ask of one. */
@NonNullByDefault
package org.hornbench.report.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
