/** Renders the results of jobs. */
@NonNullByDefault
package org.hornbench.report.internal.jobs;

import org.eclipse.jdt.annotation.NonNullByDefault;
