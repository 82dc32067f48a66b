/** The processing steps that ship. */
@NonNullByDefault
package org.hornbench.efficiency.internal.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
