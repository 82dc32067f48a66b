/** Renders the results of measurements on the range and the reflectometer. */
@NonNullByDefault
package org.hornbench.report.internal.measure;

import org.eclipse.jdt.annotation.NonNullByDefault;
