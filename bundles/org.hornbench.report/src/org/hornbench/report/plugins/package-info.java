/** The list of what is installed. */
@NonNullByDefault
package org.hornbench.report.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
