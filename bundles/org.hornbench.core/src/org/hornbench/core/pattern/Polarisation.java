package org.hornbench.core.pattern;

import java.util.Locale;

/** The wanted polarisation. */
public enum Polarisation {
    X,
    Y,
    RIGHT,
    LEFT;

    public boolean isCircular() {
        return this == RIGHT || this == LEFT;
    }

    /** Returns the name used in files and options. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
