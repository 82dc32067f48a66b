/** The driver of rotators behind Hamlib's rotctld. */
@NonNullByDefault
package org.hornbench.instrument.rotctld.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
