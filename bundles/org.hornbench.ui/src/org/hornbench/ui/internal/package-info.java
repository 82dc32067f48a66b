/** The e4 shell: its parts, handlers and trim. */
@NonNullByDefault
package org.hornbench.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
