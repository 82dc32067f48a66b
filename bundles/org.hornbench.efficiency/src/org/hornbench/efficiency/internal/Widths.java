package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;

/**
 * The widths of the main beam in one cut.
 *
 * @param halfPowerRad at half of the cut's own highest total power
 * @param tenDbRad at a tenth of it
 */
public record Widths(OptionalDouble halfPowerRad, OptionalDouble tenDbRad) {
    public static final Widths NONE = new Widths(OptionalDouble.empty(), OptionalDouble.empty());

    /** A width is also taken this far above and below its level, to see how well the level defines it. */
    private static final double PROBE_DB = 0.5;

    /** A Gaussian beam's widths spread by PROBE_DB over the level in dB. This many times as much marks a shoulder. */
    private static final double MOST_SPREAD = 3.5;

    /** Measures a beam, and warns of a width that is missing or ill defined. The name starts those sentences. */
    public static Widths of(MainBeam beam, String name, List<String> warnings) {
        OptionalDouble half = beam.width(MainBeam.HALF_POWER);
        if (half.isEmpty()) {
            warnings.add(name + " does not fall to half power on both sides of its peak, so it has no beamwidth.");
            return NONE;
        } else if (!beam.isResolved()) {
            warnings.add(name + " has fewer than three samples above half power, too few for a beamwidth.");
            return NONE;
        }
        OptionalDouble tenDb = beam.width(MainBeam.TENTH_POWER);
        if (tenDb.isEmpty()) {
            warnings.add(name + " does not fall by 10 dB on both sides of its peak, so it has no −10 dB width.");
        }
        warnOfShoulder(beam, MainBeam.HALF_POWER, half, name, warnings);
        warnOfShoulder(beam, MainBeam.TENTH_POWER, tenDb, name, warnings);
        return new Widths(half, tenDb);
    }

    private static void warnOfShoulder(
            MainBeam beam, double share, OptionalDouble width, String name, List<String> warnings) {
        OptionalDouble wide = beam.width(share / Physics.powerRatio(PROBE_DB));
        if (width.isEmpty() || wide.isEmpty()) {
            return;
        }
        double narrow = beam.width(share * Physics.powerRatio(PROBE_DB)).orElseThrow();
        double downDb = -Physics.decibels(share);
        if ((wide.getAsDouble() - narrow) / width.getAsDouble() > MOST_SPREAD * PROBE_DB / downDb) {
            warnings.add(Text.format(
                    "%s has a shoulder near −%.0f dB, so its %s is ill defined: it is %s at half a decibel higher,"
                            + " and %s at half a decibel lower.",
                    name,
                    downDb,
                    share == MainBeam.HALF_POWER ? "beamwidth" : "−10 dB width",
                    Text.degrees(narrow, 1),
                    Text.degrees(wide.getAsDouble(), 1)));
        }
    }
}
