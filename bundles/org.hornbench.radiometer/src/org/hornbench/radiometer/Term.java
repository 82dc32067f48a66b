package org.hornbench.radiometer;

import java.util.Locale;

/** A source of error in a radiometer's reading. */
public enum Term {
    GROUND("Side lobes on the ground"),
    SKY("Side and back lobes on the sky"),
    CROSS_POLAR("Cross-polar pick-up"),
    RADOME("Radome loss"),
    WALL_LOSS("Wall loss"),
    MISMATCH("Mismatch");

    private final String label;

    Term(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
