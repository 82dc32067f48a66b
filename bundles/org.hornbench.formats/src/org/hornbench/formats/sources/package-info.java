/** The files that go into a result: those that another file names, and the log of all that were read. */
@NonNullByDefault
package org.hornbench.formats.sources;

import org.eclipse.jdt.annotation.NonNullByDefault;
