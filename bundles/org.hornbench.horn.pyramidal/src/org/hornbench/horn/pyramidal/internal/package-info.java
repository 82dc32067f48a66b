/** Horn types of rectangular section. They use only the API that any plug-in has. */
@NonNullByDefault
package org.hornbench.horn.pyramidal.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
