/** Tasks: what a user can ask for. The command line, the window and jobs are three views of them. */
@NonNullByDefault
package org.hornbench.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
