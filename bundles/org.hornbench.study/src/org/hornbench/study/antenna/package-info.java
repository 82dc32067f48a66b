/** A design as the antenna of a simulated measurement. */
@NonNullByDefault
package org.hornbench.study.antenna;

import org.eclipse.jdt.annotation.NonNullByDefault;
