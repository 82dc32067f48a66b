package org.hornbench.core.pattern;

/** What the two field components of a pattern are. */
public enum Components {
    /** Along x and along y by Ludwig's third definition. Any pair with known phase is converted to these. */
    X_Y,
    /** Along θ and along φ. */
    THETA_PHI,
    /** Right and left hand: (E_x ± jE_y)/√2. */
    RIGHT_LEFT,
    /** Co- and cross-polar as a range labelled them. */
    CO_CROSS,
    /** Co-polar alone; the second component is unknown and stored as zero. */
    CO_ONLY,
    /** The magnitude of the whole field; the second component is stored as zero. */
    TOTAL
}
