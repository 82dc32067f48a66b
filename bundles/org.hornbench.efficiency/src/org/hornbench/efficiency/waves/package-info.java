/** Spherical-wave expansions of far fields, in the convention that reflector programs take a feed in. */
@NonNullByDefault
package org.hornbench.efficiency.waves;

import org.eclipse.jdt.annotation.NonNullByDefault;
