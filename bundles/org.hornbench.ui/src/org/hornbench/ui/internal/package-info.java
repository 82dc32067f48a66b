/** Handlers of the shell's own commands. */
@NonNullByDefault
package org.hornbench.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
