/** Horns and their patterns in three dimensions, drawn in software with no display. Lengths are in metres. */
@NonNullByDefault
package org.hornbench.report.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
