/** The services by which plug-ins add horn types and solvers, and the design that joins them. */
@NonNullByDefault
package org.hornbench.horn;

import org.eclipse.jdt.annotation.NonNullByDefault;
