/** Horns and their fields in space: solids and patterns, drawn in software, and maps. Lengths are in metres. */
@NonNullByDefault
package org.hornbench.report.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
