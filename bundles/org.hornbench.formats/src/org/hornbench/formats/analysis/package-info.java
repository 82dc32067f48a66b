/** Saved analyses: reading them, changing their text, and looking at the data that they name. */
@NonNullByDefault
package org.hornbench.formats.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
