/** What the renderers of all subjects share: JSON, HTML, charts and the formatting of quantities. */
@NonNullByDefault
package org.hornbench.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
