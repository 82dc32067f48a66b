/** How files are replaced safely, and how what a killed run left is removed. */
@NonNullByDefault
package org.hornbench.formats.internal.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
