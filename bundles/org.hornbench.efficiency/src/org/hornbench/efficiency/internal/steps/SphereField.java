package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;

/**
 * A pattern in any direction, by cubic interpolation in θ and φ. Power is interpolated as such, and polarisation as a
 * vector in space with the neighbours' phases aligned, so a phase that runs quickly does no harm.
 */
final class SphereField {
    private static final int ORDER = 4;

    private final PatternInfo info;
    private final List<Circle> halves;
    private final double[] phis;
    private final boolean vector;

    SphereField(Pattern pattern) {
        info = pattern.info();
        halves = pattern.cuts().stream()
                .map(cut -> Circle.of(cut, Optional.empty()))
                .filter(half -> half.length() >= ORDER) // a plane may only graze the corner of a window
                .toList();
        if (halves.size() <= pattern.cuts().size() / 2) {
            throw new InputException("A cut has too few samples to interpolate.", "Give a full grid.");
        }
        int n = halves.size();
        phis = IntStream.range(-ORDER, n + ORDER)
                .mapToDouble(i -> halves.get(Math.floorMod(i, n)).phiRad() + 2 * Math.PI * Math.floorDiv(i, n))
                .toArray();
        vector = info.components() == Components.X_Y && info.phase() != Phase.NONE;
    }

    /**
     * Describes the values of {@link #at}. Linear components without phase cannot be turned, so they become a total.
     */
    PatternInfo info() {
        return vector
                ? Circle.interpolated(info)
                : info.withComponents(totalOnly() ? Components.TOTAL : info.components(), Phase.NONE);
    }

    private boolean totalOnly() {
        return !vector && (info.components() == Components.X_Y || info.components() == Components.THETA_PHI);
    }

    double reachRad() {
        double reach = halves.stream()
                .mapToDouble(half -> half.angle()[half.length() - 1])
                .min()
                .orElseThrow();
        double[] first = halves.getFirst().angle();
        return Math.PI - reach <= 1.01 * (first[1] - first[0]) ? Math.PI : reach;
    }

    /** Returns whether the samples are a window that leaves out +z, as a grid about a scanned beam is. */
    boolean isWindow() {
        return halves.stream().anyMatch(half -> half.angle()[0] > 1.5 * (half.angle()[1] - half.angle()[0]));
    }

    /** Returns whether samples lie on all sides of a direction. */
    boolean surrounds(Vector3D direction) {
        double theta = Vector3D.angle(Vector3D.PLUS_K, direction);
        int from = start(phis, direction.getAlpha() < 0 ? direction.getAlpha() + 2 * Math.PI : direction.getAlpha());
        DoubleSummaryStatistics gaps = IntStream.range(from + 1, from + ORDER)
                .mapToDouble(p -> phis[p] - phis[p - 1])
                .summaryStatistics();
        return gaps.getMax() < 3 * gaps.getMin()
                && IntStream.range(from, from + ORDER)
                        .mapToObj(p -> halves.get(Math.floorMod(p - ORDER, halves.size()))
                                .angle())
                        .allMatch(angles -> theta >= angles[0] && theta <= angles[angles.length - 1]);
    }

    static Vector3D direction(double thetaRad, double phiRad) {
        return new Vector3D(phiRad, Math.PI / 2 - thetaRad);
    }

    /** Returns the Ludwig-3 unit vector of component 0 or 1. */
    static Vector3D axis(double thetaRad, double phiRad, int component) {
        Vector3D theta = direction(thetaRad + Math.PI / 2, phiRad);
        var phi = new Vector3D(phiRad + Math.PI / 2, 0);
        double cos = Math.cos(phiRad);
        double sin = Math.sin(phiRad);
        return component == 0 ? new Vector3D(cos, theta, -sin, phi) : new Vector3D(sin, theta, cos, phi);
    }

    /** Returns the field in a direction, along two given axes where it is a vector. */
    Complex[] at(Vector3D direction, Vector3D first, Vector3D second) {
        double theta = Vector3D.angle(Vector3D.PLUS_K, direction);
        double phi = direction.getAlpha() < 0 ? direction.getAlpha() + 2 * Math.PI : direction.getAlpha();
        double[] power = new double[2];
        List<Complex[]> fields = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        int fromPhi = start(phis, phi);
        for (int p = fromPhi; p < fromPhi + ORDER; p++) {
            Circle half = halves.get(Math.floorMod(p - ORDER, halves.size()));
            int from = start(half.angle(), theta);
            for (int i = from; i < from + ORDER; i++) {
                double weight = lagrange(phis, fromPhi, p, phi) * lagrange(half.angle(), from, i, theta);
                power[0] += weight * Math.pow(half.size()[0][i], 2);
                power[1] += weight * Math.pow(half.size()[1][i], 2);
                if (vector) {
                    fields.add(project(half, i, first, second));
                    weights.add(weight);
                }
            }
        }
        double total = Math.max(0, power[0] + power[1]);
        if (vector) {
            return blend(fields, weights, total);
        }
        double[] parts = totalOnly() ? new double[] {total, 0} : power;
        return Arrays.stream(parts)
                .mapToObj(part -> new Complex(Math.sqrt(Math.max(0, part)), 0))
                .toArray(Complex[]::new);
    }

    private static Complex[] project(Circle half, int index, Vector3D first, Vector3D second) {
        Vector3D x = axis(half.angle()[index], half.phiRad(), 0);
        Vector3D y = axis(half.angle()[index], half.phiRad(), 1);
        return Stream.of(first, second)
                .map(onto -> half.field(index, 0)
                        .multiply(x.dotProduct(onto))
                        .add(half.field(index, 1).multiply(y.dotProduct(onto))))
                .toArray(Complex[]::new);
    }

    private static Complex[] blend(List<Complex[]> fields, List<Double> weights, double power) {
        Complex[] nearest = fields.get(weights.indexOf(Collections.max(weights)));
        Complex[] sum = {Complex.ZERO, Complex.ZERO};
        for (int i = 0; i < fields.size(); i++) {
            Complex[] field = fields.get(i);
            Complex lag = nearest[0].multiply(field[0].conjugate()).add(nearest[1].multiply(field[1].conjugate()));
            Complex factor = lag.abs() > 0 ? lag.multiply(weights.get(i) / lag.abs()) : new Complex(weights.get(i), 0);
            Arrays.setAll(sum, c -> sum[c].add(field[c].multiply(factor)));
        }
        double size = Math.hypot(sum[0].abs(), sum[1].abs());
        Arrays.setAll(sum, c -> size > 0 ? sum[c].multiply(Math.sqrt(power) / size) : Complex.ZERO);
        return sum;
    }

    private static int start(double[] nodes, double at) {
        int found = Arrays.binarySearch(nodes, at);
        return Math.clamp((found >= 0 ? found : -found - 2) - 1, 0, nodes.length - ORDER);
    }

    private static double lagrange(double[] nodes, int from, int node, double at) {
        double weight = 1;
        for (int other = from; other < from + ORDER; other++) {
            weight *= other == node ? 1 : (at - nodes[other]) / (nodes[node] - nodes[other]);
        }
        return weight;
    }

    /** Returns the direction of the highest power near a sample, by ever shorter steps uphill. */
    Vector3D climb(Vector3D start, double stepRad) {
        Predicate<Vector3D> outside = isWindow()
                ? direction -> !surrounds(direction)
                : direction -> Vector3D.angle(Vector3D.PLUS_K, direction) > reachRad();
        ToDoubleFunction<Vector3D> power = direction -> {
            Vector3D across = direction.orthogonal();
            Complex[] field = at(direction, across, direction.crossProduct(across));
            return outside.test(direction) ? 0 : Math.hypot(field[0].abs(), field[1].abs());
        };
        Vector3D best = start;
        for (double step = stepRad; step > 1e-4 * stepRad; step *= 0.85) {
            Vector3D u = best.orthogonal().scalarMultiply(step);
            Vector3D v = best.crossProduct(u);
            best = Stream.of(best, best.add(u), best.subtract(u), best.add(v), best.subtract(v))
                    .map(Vector3D::normalize)
                    .max(Comparator.comparingDouble(power))
                    .orElseThrow();
        }
        return best;
    }
}
