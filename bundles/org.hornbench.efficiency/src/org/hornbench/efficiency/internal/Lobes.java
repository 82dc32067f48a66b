package org.hornbench.efficiency.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
        if (peak > 0) {
            new SideLobes(rays, peak, hpbwRad)
                    .put(highest(HalfPlane::main, 2 * hpbwRad, RIGHT_ANGLE), figures, warnings);
        } else {
            warnings.add("There is no co-polar power, so there is no side-lobe or cross-polar level.");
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
}
