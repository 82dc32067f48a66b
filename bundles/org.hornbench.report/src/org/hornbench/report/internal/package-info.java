/** Renderers and the parts of reports. */
@NonNullByDefault
package org.hornbench.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
