/** The design editor's pages that optimise, tolerance and sweep a horn. */
@NonNullByDefault
package org.hornbench.ui.design.internal.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
