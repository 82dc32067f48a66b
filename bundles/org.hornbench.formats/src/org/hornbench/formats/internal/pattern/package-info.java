/** The formats of pattern files. */
@NonNullByDefault
package org.hornbench.formats.internal.pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
