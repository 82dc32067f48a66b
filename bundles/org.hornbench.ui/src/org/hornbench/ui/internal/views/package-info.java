/** The views and editors that belong to no one perspective. */
@NonNullByDefault
package org.hornbench.ui.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
