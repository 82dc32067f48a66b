/** What a range would read of a known pattern, for simulated instruments and for predictions. */
@NonNullByDefault
package org.hornbench.instrument.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
