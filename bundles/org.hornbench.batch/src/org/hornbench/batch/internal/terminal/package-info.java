/** Progress, questions and results on a terminal. */
@NonNullByDefault
package org.hornbench.batch.internal.terminal;

import org.eclipse.jdt.annotation.NonNullByDefault;
