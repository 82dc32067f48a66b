package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamFigure;

/**
 * Side, back and cross-polar levels.
 *
 * @param rays lines of directions that run out from the beam's axis
 */
public record Lobes(List<HalfPlane> rays) {
    private static final double RIGHT_ANGLE = Math.PI / 2 + 1e-9;

    /** Adds the levels that the rays support, and a warning for each that they do not. */
    public void put(double hpbwRad, Map<BeamFigure, Double> figures, List<String> warnings) {
        double peak = highest(HalfPlane::main, 0, Math.PI);
        double lobe = rays.stream()
                .mapToDouble(ray -> highestLobe(ray, peak, true))
                .max()
                .orElseThrow();
        double side = Math.max(lobe, highest(HalfPlane::main, 2 * hpbwRad, RIGHT_ANGLE));
        if (side >= 0 && peak > 0) {
            figures.put(BeamFigure.SIDELOBE, GreatCircle.level(side / peak));
            double ripple = rays.stream()
                    .mapToDouble(ray -> highestLobe(ray, peak, false))
                    .max()
                    .orElseThrow();
            if (ripple > side * Physics.powerRatio(1)) {
                warnings.add(Text.format(
                        "A ripple at %.1f dB is within the trace's own roughness, so it is not counted as a side lobe.",
                        Physics.decibels(ripple / peak)));
            }
        } else {
            warnings.add(
                    "There is no side-lobe level: no lobe shows before 90°, and neither does twice the beamwidth.");
        }
        if (rays.getFirst().hasCross() && peak > 0) {
            figures.put(BeamFigure.CROSS_POLAR, GreatCircle.level(highest(HalfPlane::cross, 0, RIGHT_ANGLE) / peak));
        }
        if (rays.stream().anyMatch(HalfPlane::reachesBack)) {
            figures.put(BeamFigure.BACKLOBE, backLobe());
        } else {
            warnings.add("The samples do not cover the back hemisphere, so there is no back-lobe level.");
        }
    }

    private double backLobe() {
        double peak = 0;
        double back = 0;
        for (HalfPlane ray : rays) {
            double[] theta = ray.theta();
            for (int i = 0; i < theta.length; i++) {
                double total = ray.total(i);
                peak = total > peak ? total : peak;
                back = total > back && theta[i] > RIGHT_ANGLE ? total : back;
            }
        }
        return GreatCircle.level(back / peak);
    }

    // Negative if no ray reaches the range. The level at its start is interpolated, as a shoulder is highest there.
    private double highest(Function<HalfPlane, double[]> component, double from, double to) {
        double highest = -1;
        for (HalfPlane ray : rays) {
            double[] theta = ray.theta();
            double[] power = component.apply(ray);
            for (int i = 0; i < theta.length && theta[i] <= to; i++) {
                if (theta[i] >= from && power[i] > highest) {
                    highest = power[i];
                }
                if (i > 0 && theta[i - 1] < from && from <= theta[i]) {
                    double part = (from - theta[i - 1]) / (theta[i] - theta[i - 1]);
                    highest = Math.max(highest, Math.pow(power[i - 1], 1 - part) * Math.pow(power[i], part));
                }
            }
        }
        return highest;
    }

    // A lobe is a maximum outside the half-power beam that rises out of a dip by more than the trace's own noise.
    private static double highestLobe(HalfPlane ray, double peak, boolean aboveNoise) {
        double[] power = ray.main();
        int edge = 0;
        while (edge < power.length && power[edge] >= peak / 2) {
            edge++;
        }
        double lobe = -1;
        double dip = Double.POSITIVE_INFINITY;
        for (int i = edge; i + 1 < power.length && ray.theta()[i] <= RIGHT_ANGLE; i++) {
            dip = Math.min(dip, power[i]);
            boolean maximum = power[i] > lobe && power[i] > dip && power[i] >= power[i - 1] && power[i] >= power[i + 1];
            if (maximum
                    && (!aboveNoise
                            || Physics.decibels(power[i] / dip) > Math.min(3, 6 * Roughness.decibels(power, i)))) {
                lobe = power[i];
            }
        }
        return lobe;
    }
}
