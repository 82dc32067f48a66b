/** Installs jars, and stands between their services and the rest of the program. */
@NonNullByDefault
package org.hornbench.plugins.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
