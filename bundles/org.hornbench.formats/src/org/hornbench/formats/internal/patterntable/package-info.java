/** Patterns in tables: what each column holds, by its heading and its values, and which rows make one pattern. */
@NonNullByDefault
package org.hornbench.formats.internal.patterntable;

import org.eclipse.jdt.annotation.NonNullByDefault;
