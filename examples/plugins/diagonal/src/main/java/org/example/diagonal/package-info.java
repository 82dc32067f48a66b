/** A diagonal horn, as another lab would add it. */
@NonNullByDefault
package org.example.diagonal;

import org.eclipse.jdt.annotation.NonNullByDefault;
