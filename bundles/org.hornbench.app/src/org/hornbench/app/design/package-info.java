/** Tasks that make, predict and study a design. */
@NonNullByDefault
package org.hornbench.app.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
