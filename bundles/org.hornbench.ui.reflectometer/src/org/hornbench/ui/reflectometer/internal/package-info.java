/** The Reflectometer perspective. */
@NonNullByDefault
package org.hornbench.ui.reflectometer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
