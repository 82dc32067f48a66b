/** The formats of reflection files. */
@NonNullByDefault
package org.hornbench.formats.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
