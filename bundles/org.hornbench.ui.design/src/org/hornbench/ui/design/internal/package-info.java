/** The Design perspective. */
@NonNullByDefault
package org.hornbench.ui.design.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
