/** The lists of tasks, and the parameters that tasks of several subjects share. */
@NonNullByDefault
package org.hornbench.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
