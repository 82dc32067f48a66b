/** A diagonal horn and its solver, as another lab would add them. */
@NonNullByDefault
package org.example.diagonal;

import org.eclipse.jdt.annotation.NonNullByDefault;
