/** A horn's surface as flat triangles, for whatever draws it. */
@NonNullByDefault
package org.hornbench.horn.facets;

import org.eclipse.jdt.annotation.NonNullByDefault;
