package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.Map;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamFigure;

/** The side-lobe level, which counts shoulders, and the level of the highest true maximum. */
final class SideLobes {
    private static final double RIGHT_ANGLE = Math.PI / 2 + 1e-9;

    /** A maximum that rises less than this out of its dip, or lies as near to 90°, is about to be none. */
    private static final double SHALLOW_DB = 0.2;

    private static final double EDGE_RAD = Math.toRadians(1.5);

    /** A shoulder as flat as this is about to be a maximum. */
    private static final double NEARLY_FLAT = 0.85;

    /** A shoulder less flat than this counts as 8 dB under its level or more, and that changes quickly. */
    private static final double FAINT = 0.4;

    /** A smaller doubt about a lobe's level is not worth a warning, and neither is any doubt about a lower lobe. */
    private static final double MATTERS = Physics.powerRatio(1);

    private static final double NEGLIGIBLE = Physics.powerRatio(-55);

    private final double peak;

    /** The highest maxima: all of them; those above the noise; and those of them that are firmly lobes. */
    private double ripple;

    private double lobe;
    private double firmLobe;

    private double nearlyLobe;
    private Shoulder shoulder = new Shoulder(0, 0, 0);

    /** Searches rays that run out from the beam's axis. The peak is the highest co-polar power. */
    SideLobes(List<HalfPlane> rays, double peak, double hpbwRad) {
        this.peak = peak;
        for (HalfPlane ray : rays) {
            Flank flank = Flank.of(ray, hpbwRad);
            findMaxima(flank);
            double floorRad = flank.floorFromRad();
            for (Shoulder each : Shoulder.along(flank, hpbwRad)) {
                shoulder = each.counted() > shoulder.counted() ? each : shoulder;
                if (each.flatness() > NEARLY_FLAT && each.thetaRad() < floorRad) {
                    nearlyLobe = Math.max(nearlyLobe, each.counted());
                }
            }
        }
    }

    // A lobe is a maximum outside the half-power beam that rises out of a dip by more than the trace's own noise.
    private void findMaxima(Flank flank) {
        double[] power = flank.power();
        int edge = 0;
        while (edge < power.length && power[edge] >= power[0] / 2) {
            edge++;
        }
        double dip = Double.POSITIVE_INFINITY;
        for (int i = edge; i + 1 < power.length && flank.theta()[i] <= RIGHT_ANGLE; i++) {
            dip = Math.min(dip, power[i]);
            if (power[i] > firmLobe && power[i] > dip && power[i] >= power[i - 1] && power[i] >= power[i + 1]) {
                double riseDb = Physics.decibels(power[i] / dip);
                ripple = Math.max(ripple, power[i]);
                if (riseDb > Math.min(3, 6 * flank.noiseDb(i))) {
                    lobe = Math.max(lobe, power[i]);
                    firmLobe = riseDb > SHALLOW_DB && flank.theta()[i] < RIGHT_ANGLE - EDGE_RAD ? power[i] : firmLobe;
                }
            }
        }
    }

    /**
     * Adds both figures, and warns where one is missing or would change much with a small change of the pattern.
     *
     * @param far the highest co-polar power from twice the beamwidth to 90°, or a negative number for no such range
     */
    void put(double far, Map<BeamFigure, Double> figures, List<String> warnings) {
        double side = Math.max(Math.max(lobe, shoulder.counted()), far);
        if (far < 0 && side == 0) {
            warnings.add("There is no side-lobe level: no lobe or shoulder shows before 90°, and neither does twice"
                    + " the beamwidth.");
            return;
        }
        figures.put(BeamFigure.SIDELOBE, level(side));
        if (lobe > 0) {
            figures.put(BeamFigure.FIRST_SIDELOBE, level(lobe));
        }
        if (side == shoulder.counted() && side > 0 && shoulder.flatness() < FAINT) {
            warnings.add(Text.format(
                    "The side lobe stands for a faint shoulder at %.1f dB, %s from the axis. It counts for less the"
                            + " fainter it is, so the figure changes quickly with the beam's shape.",
                    level(shoulder.power()), Text.degrees(shoulder.thetaRad(), 0)));
        }
        if (far < 0 && lobe == 0) {
            warnings.add("Twice the beamwidth is not reached before 90°, so the side lobe is that of a shoulder"
                    + " alone. The skirt of"
                    + " the main beam may be higher.");
        }
        if (ripple > side * MATTERS) {
            warnings.add(Text.format(
                    "A ripple at %.1f dB is within the trace's own roughness, so it is not counted as a side lobe.",
                    level(ripple)));
        }
        double doubtful = Math.max(lobe, nearlyLobe);
        if (doubtful > Math.max(firmLobe * MATTERS, peak * NEGLIGIBLE)) {
            warnings.add(Text.format(
                    "A shoulder at %.1f dB is on the verge of being a lobe. The side lobe counts it either way, but"
                            + " the highest true lobe may jump with a small change of the beam.",
                    level(doubtful)));
        }
    }

    private double level(double power) {
        return GreatCircle.level(power / peak);
    }
}
