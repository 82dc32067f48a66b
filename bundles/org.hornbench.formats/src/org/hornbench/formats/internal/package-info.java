/** Decoding, numbers, and the readers of designs. */
@NonNullByDefault
package org.hornbench.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
