/** Horn types of circular section. They use only the API that any plug-in has. */
@NonNullByDefault
package org.hornbench.horn.conical.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
