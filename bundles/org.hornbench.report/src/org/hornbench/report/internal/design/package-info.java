/** Renders the results of simulations and design studies. */
@NonNullByDefault
package org.hornbench.report.internal.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
