/**
 * The processing of measured patterns, after section IV.D of NASA CR-2133. No step changes the patterns that it is
 * given.
 */
@NonNullByDefault
package org.hornbench.efficiency.processing;

import org.eclipse.jdt.annotation.NonNullByDefault;
