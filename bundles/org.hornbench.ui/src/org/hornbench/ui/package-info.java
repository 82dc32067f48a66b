/**
 * How a plug-in joins the window. It publishes a {@link org.hornbench.ui.Perspective}, a {@link
 * org.hornbench.ui.ViewKind} or an {@link org.hornbench.ui.EditorKind} as a service, and is handed the {@link
 * org.hornbench.ui.Workbench}. Other services reach it through its constructor, by Declarative Services.
 *
 * <p>Call everything on the UI thread, unless it says otherwise. What a service says of itself, such as its id and
 * its label, must be quick, must not change, and may be asked on any thread.
 */
@NonNullByDefault
package org.hornbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
