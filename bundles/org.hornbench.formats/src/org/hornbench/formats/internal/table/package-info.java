/** Tables as people save them: any separator or decimal mark, with titles, blank rows and comments. */
@NonNullByDefault
package org.hornbench.formats.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
