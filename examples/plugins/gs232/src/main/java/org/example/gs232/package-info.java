/** A rotator's driver, as another lab would add it. */
@NonNullByDefault
package org.example.gs232;

import org.eclipse.jdt.annotation.NonNullByDefault;
