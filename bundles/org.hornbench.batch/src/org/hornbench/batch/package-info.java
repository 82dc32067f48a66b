/** The command line, as a service. */
@NonNullByDefault
package org.hornbench.batch;

import org.eclipse.jdt.annotation.NonNullByDefault;
