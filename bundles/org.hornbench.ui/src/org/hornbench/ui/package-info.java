/** What the perspectives share: documents, background work, forms and charts. Call it on the UI thread. */
@NonNullByDefault
package org.hornbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
