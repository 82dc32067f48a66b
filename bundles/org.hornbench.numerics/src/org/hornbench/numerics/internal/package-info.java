/** The two implementations of dense algebra. */
@NonNullByDefault
package org.hornbench.numerics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
