/** Transports, the manual driver, and the whiteboard of drivers. */
@NonNullByDefault
package org.hornbench.instrument.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
