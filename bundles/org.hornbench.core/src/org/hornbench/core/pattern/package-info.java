/** Radiation patterns, predicted or measured. θ is measured from +z and φ from +x; time goes as exp(+jωt). */
@NonNullByDefault
package org.hornbench.core.pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
