package org.hornbench.core.guide;

/** Which field has no part along the guide. */
public enum ModeKind {
    TE,
    TM
}
