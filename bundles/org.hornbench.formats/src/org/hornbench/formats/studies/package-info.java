/** Reads and changes the set-ups of studies in a design file. */
@NonNullByDefault
package org.hornbench.formats.studies;

import org.eclipse.jdt.annotation.NonNullByDefault;
