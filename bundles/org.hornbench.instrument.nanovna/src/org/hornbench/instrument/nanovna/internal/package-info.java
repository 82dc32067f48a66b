/** The driver of the NanoVNA's text shell. */
@NonNullByDefault
package org.hornbench.instrument.nanovna.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
