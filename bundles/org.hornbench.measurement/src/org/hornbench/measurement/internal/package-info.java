/** The procedures themselves, and the instruments that they work. */
@NonNullByDefault
package org.hornbench.measurement.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
