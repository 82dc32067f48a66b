package org.hornbench.core.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.Interpolation;

/**
 * One port's reflection over frequency, in the order in which it was given.
 *
 * @param referenceOhms the impedance to which each point refers
 */
public record ReflectionSweep(String label, List<Reflection> points, List<Complex> referenceOhms) {
    public ReflectionSweep {
        points = List.copyOf(points);
        referenceOhms = List.copyOf(referenceOhms);
        if (points.isEmpty() || points.size() != referenceOhms.size()) {
            throw new IllegalArgumentException("A sweep needs at least one point, and a reference for each");
        }
    }

    /** Returns a sweep against one reference resistance. */
    public static ReflectionSweep of(String label, List<Reflection> points, double referenceOhms) {
        return new ReflectionSweep(label, points, Collections.nCopies(points.size(), new Complex(referenceOhms, 0)));
    }

    /**
     * A run of frequencies.
     *
     * @param open whether it reaches an end of the sweep, and so may be wider than this
     */
    public record Band(double startHz, double stopHz, boolean open) {}

    /** Returns the points in order of frequency. */
    public List<Reflection> sorted() {
        return points.stream()
                .sorted(Comparator.comparingDouble(Reflection::frequencyHz))
                .toList();
    }

    /** Returns the reflection at a frequency within the sweep, on a straight line between its neighbours. */
    public Optional<Reflection> at(double frequencyHz) {
        NavigableMap<Double, Complex> known = new TreeMap<>();
        points.forEach(point -> known.putIfAbsent(point.frequencyHz(), point.s11()));
        boolean within = frequencyHz >= known.firstKey() && frequencyHz <= known.lastKey();
        return within
                ? Optional.of(new Reflection(frequencyHz, Interpolation.linear(known, frequencyHz)))
                : Optional.empty();
    }

    /** Returns the first point with the smallest reflection. */
    public Reflection best() {
        return Collections.min(
                points, Comparator.comparingDouble(point -> point.s11().abs()));
    }

    /**
     * Returns one point's impedance in Ω. It is empty for an open circuit, and where the reference is not a
     * resistance, since waves can then be defined in more than one way.
     */
    public Optional<Complex> impedance(int index) {
        Complex reference = referenceOhms.get(index);
        Complex s11 = points.get(index).s11();
        return Optional.of(reference.multiply(Complex.ONE.add(s11)).divide(Complex.ONE.subtract(s11)))
                .filter(z ->
                        Double.isFinite(z.abs()) && Math.abs(reference.getImaginary()) <= 1e-6 * reference.getReal());
    }

    /** Returns the bands in which the VSWR is at most a limit, with their edges interpolated in |Γ|. */
    public List<Band> bandsUnder(double vswr) {
        double limit = (vswr - 1) / (vswr + 1);
        List<Reflection> all = sorted();
        IntPredicate inside = i -> i >= 0 && i < all.size() && all.get(i).s11().abs() <= limit;
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < all.size(); i++) {
            first = inside.test(i - 1) ? first : i;
            if (inside.test(i) && !inside.test(i + 1)) {
                bands.add(new Band(
                        edge(all, first, first - 1, limit),
                        edge(all, i, i + 1, limit),
                        first == 0 || i == all.size() - 1));
            }
        }
        return bands;
    }

    private static double edge(List<Reflection> all, int inside, int outside, double limit) {
        Reflection in = all.get(inside);
        if (outside < 0 || outside == all.size()) {
            return in.frequencyHz();
        }
        Reflection out = all.get(outside);
        double part = (limit - in.s11().abs()) / (out.s11().abs() - in.s11().abs());
        return in.frequencyHz() + part * (out.frequencyHz() - in.frequencyHz());
    }
}
