/** Readers and writers of files. Every reader starts from {@link org.hornbench.formats.InputFile}. */
@NonNullByDefault
package org.hornbench.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
