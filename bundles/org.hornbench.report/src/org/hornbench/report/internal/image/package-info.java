/** Drawings as lists of marks, and the SVG and PNG files that are made of them. */
@NonNullByDefault
package org.hornbench.report.internal.image;

import org.eclipse.jdt.annotation.NonNullByDefault;
