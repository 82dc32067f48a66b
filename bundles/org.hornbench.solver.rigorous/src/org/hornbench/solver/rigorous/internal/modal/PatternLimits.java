package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;

/**
 * Where the aperture's fields alone stand poorly for a horn, because the currents on its rim and outside shape the
 * beam. The bounds are from the comparison with full wave in docs/validation.md.
 *
 * @param acrossM the aperture's smaller side, or its diameter
 * @param smooth whether the E-plane wall never narrows. Such a wall leads the field to the rim; corrugations do not
 * @param lagM how much farther the rim is from the E-plane's apex than the aperture's centre is
 */
record PatternLimits(boolean round, double acrossM, boolean smooth, double lagM) {
    /** In wavelengths, as the two below are. */
    private static final double SMALL = 1.5;

    private static final double SMALL_IF_SMOOTH_AND_ROUND = 2.5;
    private static final double MOST_LAG = 0.4;

    static PatternLimits of(Geometry geometry) {
        List<WallPoint> wall = geometry.wall();
        double rimM = wall.getLast().rM();
        double flareRad = Math.atan(rimM / geometry.apexDepthM(true).orElse(Double.POSITIVE_INFINITY));
        return new PatternLimits(
                geometry.round(),
                2 * Math.min(rimM, geometry.hPlaneWall().getLast().rM()),
                IntStream.range(1, wall.size())
                        .allMatch(i -> wall.get(i).rM() >= wall.get(i - 1).rM()),
                rimM * Math.tan(flareRad / 2));
    }

    List<String> warnings(double frequencyHz) {
        double wavelengthM = Physics.LIGHT_SPEED / frequencyHz;
        String advice = " The solver " + (round ? "hybrid" : "full-wave") + " includes them.";
        double small = smooth && round ? SMALL_IF_SMOOTH_AND_ROUND : SMALL;
        if (smooth && lagM > MOST_LAG * wavelengthM) {
            return List.of(
                    "The flare is so wide that the rim lags the aperture's centre by over " + MOST_LAG + " wavelengths."
                            + " Mode matching leaves out the currents on the rim and outside, so the beamwidths"
                            + " can be out by tens of degrees, and the directivity by 1 to 2 dB." + advice);
        } else if (acrossM < small * wavelengthM) {
            return List.of("The aperture is less than " + small
                    + " wavelengths across. Mode matching leaves out the currents on"
                    + " the rim and outside, so the beamwidths can be out by 10° or more, and the"
                    + " directivity by 1 to 2 dB."
                    + advice);
        }
        return List.of();
    }
}
