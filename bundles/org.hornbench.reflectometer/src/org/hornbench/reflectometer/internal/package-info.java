/** The fits behind the reflectometer. */
@NonNullByDefault
package org.hornbench.reflectometer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
