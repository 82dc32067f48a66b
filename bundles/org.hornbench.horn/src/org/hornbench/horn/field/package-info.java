/** Currents, and the fields that they radiate near and far. Magnetic fields and electric currents are times η₀. */
@NonNullByDefault
package org.hornbench.horn.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
