/** The Analysis perspective. */
@NonNullByDefault
package org.hornbench.ui.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
