/** The wizard that makes a new horn from a specification. */
@NonNullByDefault
package org.hornbench.ui.design.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
