/** Renders the analyses of patterns, sweeps, radomes and error budgets. */
@NonNullByDefault
package org.hornbench.report.internal.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
