/** The procedures that ship, on the API that a plug-in has. */
@NonNullByDefault
package org.hornbench.measurement.internal.procedures;

import org.eclipse.jdt.annotation.NonNullByDefault;
