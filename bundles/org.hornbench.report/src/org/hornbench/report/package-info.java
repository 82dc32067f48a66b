/** Results as tables, figures, JSON and reports. Nothing here needs a display. */
@NonNullByDefault
package org.hornbench.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
