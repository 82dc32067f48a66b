/** Quantities as people type them. Inside the program a quantity is a double in SI units, named for its unit. */
@NonNullByDefault
package org.hornbench.core.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
