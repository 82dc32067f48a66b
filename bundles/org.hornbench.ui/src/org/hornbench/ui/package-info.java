/** The workbench's shell, and the widgets that its perspectives share. */
@NonNullByDefault
package org.hornbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
