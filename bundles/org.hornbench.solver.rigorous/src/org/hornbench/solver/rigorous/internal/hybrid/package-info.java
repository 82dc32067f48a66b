/**
 * Mode matching and the moment method, joined at a disc across the horn. What lies beyond the disc is an admittance
 * matrix between its modes, evanescent ones too, and that matrix closes the cascade of the inside. Nothing is
 * approximated at the joint, so it may stand in any uniform guide. {@code Hybrid} puts it where the work is least, and
 * {@code FullWave} in the feed.
 */
@NonNullByDefault
package org.hornbench.solver.rigorous.internal.hybrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
