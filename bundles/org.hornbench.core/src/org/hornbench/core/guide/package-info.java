/** Modes of hollow, empty waveguides, and the metals of their walls. */
@NonNullByDefault
package org.hornbench.core.guide;

import org.eclipse.jdt.annotation.NonNullByDefault;
