/** The manual in a window of its own, with no browser and no network. */
@NonNullByDefault
package org.hornbench.ui.internal.help;

import org.eclipse.jdt.annotation.NonNullByDefault;
