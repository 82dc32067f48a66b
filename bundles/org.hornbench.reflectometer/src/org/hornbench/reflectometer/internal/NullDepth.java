package org.hornbench.reflectometer.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.numerics.LinearFit;
import org.hornbench.reflectometer.Reading;

/**
 * The power at the standing wave's minimum, measured directly (NASA CR-2133, section IV.C).
 *
 * @param noise its standard deviation, as a share of it
 */
public record NullDepth(double power, double noise) {
    /**
     * Finds the minimum from one probe read at several frequencies. A small offset slides the wave past the probe, and
     * near its null the wave is a parabola, whose vertex does not depend on how fast it slides.
     *
     * @throws InputException if the readings do not bracket a minimum
     */
    public static NullDepth fromOffsets(List<Reading.Offset> offsets, double noise) {
        DoubleSummaryStatistics span =
                offsets.stream().mapToDouble(Reading.Offset::offsetHz).summaryStatistics();
        if (offsets.stream().map(Reading.Offset::offsetHz).distinct().count() < 3
                || offsets.stream().anyMatch(offset -> !(offset.power() > 0))) {
            throw new InputException(
                    "The null probe needs positive readings at three or more offsets.",
                    "Add some on either side of the null.");
        }
        double width = span.getMax() - span.getMin();
        double[] powers = offsets.stream().mapToDouble(Reading.Offset::power).toArray();
        LinearFit fit = LinearFit.of(
                offsets.stream()
                        .map(offset -> offset.offsetHz() / width)
                        .map(x -> new double[] {1, x, x * x})
                        .toArray(double[][]::new),
                powers,
                Arrays.stream(powers).map(power -> noise * power).toArray());
        double[] c = fit.values();
        double vertex = -c[1] / (2 * c[2]);
        double least = c[0] + c[1] * vertex / 2;
        if (!(c[2] > 0 && least > 0 && vertex * width >= span.getMin() && vertex * width <= span.getMax())) {
            throw new InputException(
                    "The offsets do not show a null between them.", "Take them closer to it, and on both sides.");
        }
        double[] gradient = {1, vertex, vertex * vertex};
        double scatter = powers.length > 3
                ? Math.max(1, fit.misfit() / (powers.length - 3))
                : 1; // a spurious null distorts the shape
        return new NullDepth(least, Math.sqrt(scatter * fit.covariance(gradient, gradient)) / least);
    }
}
