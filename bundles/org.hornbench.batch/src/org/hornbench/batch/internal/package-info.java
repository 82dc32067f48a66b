/** The command line: picocli commands that join files, work flows and reports. */
@NonNullByDefault
package org.hornbench.batch.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
