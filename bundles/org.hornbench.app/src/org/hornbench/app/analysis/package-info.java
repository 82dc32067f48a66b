/** Tasks that analyse patterns and sweeps, and turn them into an error in kelvin. */
@NonNullByDefault
package org.hornbench.app.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
