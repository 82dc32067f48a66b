/** The plug-ins that users add as jars. */
@NonNullByDefault
package org.hornbench.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
