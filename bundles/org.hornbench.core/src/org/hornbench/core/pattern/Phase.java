package org.hornbench.core.pattern;

/** How much of a pattern's phase is known. */
public enum Phase {
    /** Magnitudes only. */
    NONE,
    /** Between the two components in each direction, but not from one direction to the next. */
    RELATIVE,
    /** Everywhere, about a fixed origin. */
    ABSOLUTE
}
