package org.hornbench.core.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.numerics.Interpolation;

/**
 * One port's reflection over frequency, in the order in which it was given.
 *
 * @param referenceOhms the impedance to which each point refers
 * @param hasPhase whether the points have a phase. If not, each holds |S11| as a real number, and only what follows
 *     from that size has a meaning
 * @param unmeasuredHz frequencies that belong to the sweep and have no value, in rising order
 */
public record ReflectionSweep(
        String label,
        List<Reflection> points,
        List<Complex> referenceOhms,
        boolean hasPhase,
        List<Double> unmeasuredHz) {
    public ReflectionSweep {
        unmeasuredHz = unmeasuredHz.stream().sorted().toList();
        points = List.copyOf(points);
        referenceOhms = List.copyOf(referenceOhms);
        if (points.isEmpty() || points.size() != referenceOhms.size()) {
            throw new IllegalArgumentException("A sweep needs at least one point, and a reference for each");
        }
    }

    /** Makes a sweep with a complex value at every frequency. */
    public ReflectionSweep(String label, List<Reflection> points, List<Complex> referenceOhms) {
        this(label, points, referenceOhms, true, List.of());
    }

    /** Returns a sweep against one reference resistance. */
    public static ReflectionSweep of(String label, List<Reflection> points, double referenceOhms) {
        return new ReflectionSweep(label, points, Collections.nCopies(points.size(), new Complex(referenceOhms, 0)));
    }

    /**
     * A run of frequencies.
     *
     * @param open whether it reaches an end of what was measured, and so may be wider than this
     */
    public record Band(double startHz, double stopHz, boolean open) {}

    /** Returns the points in order of frequency. */
    public List<Reflection> sorted() {
        return points.stream()
                .sorted(Comparator.comparingDouble(Reflection::frequencyHz))
                .toList();
    }

    /**
     * Returns the reflection at a frequency within the sweep, on a straight line between its neighbours. There
     * is none across a frequency that was not measured.
     */
    public Optional<Reflection> at(double frequencyHz) {
        return interpolated().apply(frequencyHz);
    }

    /** Returns {@link #at} as a function that is quick for many frequencies. */
    public DoubleFunction<Optional<Reflection>> interpolated() {
        NavigableMap<Double, Complex> known = new TreeMap<>();
        points.forEach(point -> known.putIfAbsent(point.frequencyHz(), point.s11()));
        return frequencyHz -> frequencyHz >= known.firstKey()
                        && frequencyHz <= known.lastKey()
                        && !hasGap(known.floorKey(frequencyHz), known.ceilingKey(frequencyHz))
                ? Optional.of(new Reflection(frequencyHz, Interpolation.linear(known, frequencyHz)))
                : Optional.empty();
    }

    private boolean hasGap(double fromHz, double toHz) {
        int found = Collections.binarySearch(unmeasuredHz, Math.nextUp(fromHz));
        int next = found < 0 ? -found - 1 : found;
        return next < unmeasuredHz.size() && unmeasuredHz.get(next) < toHz;
    }

    /** Returns this sweep with only the size of each point, so that it can be set beside one that has no phase. */
    public ReflectionSweep withoutPhase() {
        return new ReflectionSweep(
                label,
                points.stream()
                        .map(point -> new Reflection(
                                point.frequencyHz(), new Complex(point.s11().abs())))
                        .toList(),
                referenceOhms,
                false,
                unmeasuredHz);
    }

    /** Returns the first point with the smallest reflection. */
    public Reflection best() {
        return Collections.min(
                points, Comparator.comparingDouble(point -> point.s11().abs()));
    }

    /**
     * Returns one point's impedance in Ω. It is empty without a phase, for an open circuit, and where the
     * reference is not a resistance, since waves can then be defined in more than one way.
     */
    public Optional<Complex> impedance(int index) {
        Complex reference = referenceOhms.get(index);
        Complex s11 = points.get(index).s11();
        return Optional.of(reference.multiply(Complex.ONE.add(s11)).divide(Complex.ONE.subtract(s11)))
                .filter(z -> hasPhase
                        && Double.isFinite(z.abs())
                        && Math.abs(reference.getImaginary()) <= 1e-6 * reference.getReal());
    }

    /** Returns the bands in which the VSWR is at most a limit, with their edges interpolated in |Γ|. */
    public List<Band> bandsUnder(double vswr) {
        double limit = (vswr - 1) / (vswr + 1);
        List<Reflection> all = sorted();
        IntPredicate inside = i -> i >= 0 && i < all.size() && all.get(i).s11().abs() <= limit;
        IntPredicate joinsNext = i -> i >= 0
                && i + 1 < all.size()
                && !hasGap(all.get(i).frequencyHz(), all.get(i + 1).frequencyHz());
        List<Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < all.size(); i++) {
            first = inside.test(i - 1) && joinsNext.test(i - 1) ? first : i;
            if (inside.test(i) && !(inside.test(i + 1) && joinsNext.test(i))) {
                boolean closedBelow = joinsNext.test(first - 1);
                boolean closedAbove = joinsNext.test(i);
                bands.add(new Band(
                        closedBelow
                                ? edge(all.get(first), all.get(first - 1), limit)
                                : all.get(first).frequencyHz(),
                        closedAbove
                                ? edge(all.get(i), all.get(i + 1), limit)
                                : all.get(i).frequencyHz(),
                        !closedBelow || !closedAbove));
            }
        }
        return bands;
    }

    private static double edge(Reflection in, Reflection out, double limit) {
        double part = (limit - in.s11().abs()) / (out.s11().abs() - in.s11().abs());
        return in.frequencyHz() + part * (out.frequencyHz() - in.frequencyHz());
    }
}
