/** The Pattern range perspective. */
@NonNullByDefault
package org.hornbench.ui.range.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
