/** Declared parameters. File keys, options, forms and validation all derive from a plug-in's declarations. */
@NonNullByDefault
package org.hornbench.core.parameter;

import org.eclipse.jdt.annotation.NonNullByDefault;
