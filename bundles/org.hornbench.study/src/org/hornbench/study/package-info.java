/** Work flows on designs. Every front end goes through these, so all give the same numbers. */
@NonNullByDefault
package org.hornbench.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
