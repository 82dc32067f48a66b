package org.hornbench.core.pattern;

/** What is known of the directions that a pattern does not sample. */
public enum Symmetry {
    NONE,
    /** The planes φ = 0 and φ = 90° are mirror planes of the antenna. */
    MIRROR,
    /** As {@link #MIRROR}, and the antenna is round or square, so that a crossed feed gives the same beam turned. */
    QUARTER_TURN,
    /** The power is the same at every φ. */
    ROTATIONAL
}
