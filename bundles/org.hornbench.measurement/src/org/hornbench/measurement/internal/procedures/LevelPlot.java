package org.hornbench.measurement.internal.procedures;

import java.util.Optional;
import org.hornbench.core.Physics;
import org.hornbench.measurement.LivePoint;

/** The live plot of the procedures that have no angle to plot against. */
final class LevelPlot {
    private LevelPlot() {}

    /** Plots a power in decibels against its sample's number. One that is not positive has no level. */
    static Optional<LivePoint> bySample(String title, int number, double power) {
        var chart = new LivePoint.Chart(title, "Sample", "Level (dB)", false);
        return power > 0 ? Optional.of(new LivePoint(chart, "", number, Physics.decibels(power))) : Optional.empty();
    }
}
