/** A perspective with an editor and a view, as another lab would add it. */
@NonNullByDefault
package org.example.feedline;

import org.eclipse.jdt.annotation.NonNullByDefault;
