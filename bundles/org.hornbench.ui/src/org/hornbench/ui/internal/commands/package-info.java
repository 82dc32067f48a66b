/** The handlers of the window's commands, and the menus whose items change. */
@NonNullByDefault
package org.hornbench.ui.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
