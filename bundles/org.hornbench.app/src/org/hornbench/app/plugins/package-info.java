/** Tasks that list what is installed, and start a new plug-in. */
@NonNullByDefault
package org.hornbench.app.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
