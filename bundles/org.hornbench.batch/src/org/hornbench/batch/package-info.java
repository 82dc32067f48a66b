/** The service by which a plug-in adds a command. */
@NonNullByDefault
package org.hornbench.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
