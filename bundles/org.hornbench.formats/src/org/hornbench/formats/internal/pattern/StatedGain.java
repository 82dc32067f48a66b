package org.hornbench.formats.internal.pattern;

import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Pattern;

/** Scales a pattern's fields to the gain that its file states beside them, by the strongest row. */
final class StatedGain {
    private double strongest;
    private double gainDb;

    /** Takes a row's four field values, and its total gain in dBi. */
    void offer(double[] row, int from, double totalDb) {
        double power = 0;
        for (int i = from; i < from + 4; i++) {
            power += row[i] * row[i];
        }
        if (power > strongest) {
            strongest = power;
            gainDb = totalDb;
        }
    }

    Pattern scale(Pattern pattern) {
        if (strongest == 0 || Math.abs(gainDb) > 150) {
            return pattern;
        }
        return pattern.scaled(Math.sqrt(Physics.powerRatio(gainDb) / strongest))
                .withInfo(pattern.info().withGainScale(true));
    }
}
