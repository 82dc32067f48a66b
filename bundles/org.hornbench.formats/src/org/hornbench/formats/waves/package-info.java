/** The writing of spherical waves, for the task that reports on them. */
@NonNullByDefault
package org.hornbench.formats.waves;

import org.eclipse.jdt.annotation.NonNullByDefault;
