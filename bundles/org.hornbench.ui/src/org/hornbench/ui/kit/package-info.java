/** The forms, charts and tables of the perspectives that ship. It is no API. Call it on the UI thread. */
@NonNullByDefault
package org.hornbench.ui.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
