/** Reflection at one port, over frequency. */
@NonNullByDefault
package org.hornbench.core.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
