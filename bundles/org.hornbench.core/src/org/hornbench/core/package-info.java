/** What every part of Hornbench shares: errors in input, progress, parallel work, constants and text. */
@NonNullByDefault
package org.hornbench.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
