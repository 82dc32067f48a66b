/** The set-ups of studies, which are saved with a design. */
@NonNullByDefault
package org.hornbench.study.setup;

import org.eclipse.jdt.annotation.NonNullByDefault;
