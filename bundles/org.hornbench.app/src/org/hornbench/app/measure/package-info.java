/** Tasks that take measurements, and reduce a reflectometer's readings. */
@NonNullByDefault
package org.hornbench.app.measure;

import org.eclipse.jdt.annotation.NonNullByDefault;
