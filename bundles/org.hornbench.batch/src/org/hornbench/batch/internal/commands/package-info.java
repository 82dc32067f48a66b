/** Commands made from tasks' declarations, and the parsing of their arguments. */
@NonNullByDefault
package org.hornbench.batch.internal.commands;

import org.eclipse.jdt.annotation.NonNullByDefault;
