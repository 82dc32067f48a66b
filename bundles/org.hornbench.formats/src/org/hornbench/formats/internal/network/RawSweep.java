package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.InputFile;

/**
 * A sweep as a file gives it, which may hold filler: the zeros or the −200 dB that a program writes where it has no
 * measurement.
 *
 * @param blankHz frequencies at which the file itself says that it has no value
 */
record RawSweep(
        String label, List<Reflection> points, List<Complex> references, boolean hasPhase, List<Double> blankHz) {
    /** −199 dB. No instrument or solver resolves less. */
    private static final double FLOOR = 1.13e-10;

    /** −100 dB. A sweep that stays at one value as low as this is filler too. */
    private static final double FLAT_FLOOR = 1.001e-5;

    /** Returns whether a value may be filler by itself. */
    static boolean isFiller(Complex s11) {
        return s11.abs() < FLOOR;
    }

    RawSweep named(String name) {
        return new RawSweep(name, points, references, hasPhase, blankHz);
    }

    /** Returns whether nothing in it was measured. */
    boolean isEmpty() {
        return points.stream().allMatch(point -> isFiller(point.s11()))
                || points.stream()
                        .allMatch(point -> point.s11().abs() < FLAT_FLOOR
                                && point.s11().equals(points.getFirst().s11()));
    }

    /** Returns the sweeps that it falls into where its frequency starts again. */
    List<RawSweep> runs() {
        List<int[]> runs =
                Runs.of(points.stream().mapToDouble(Reflection::frequencyHz).toArray());
        return runs.size() == 1
                ? List.of(this)
                : IntStream.range(0, runs.size())
                        .mapToObj(i -> new RawSweep(
                                label + ", sweep " + (i + 1),
                                Arrays.stream(runs.get(i)).mapToObj(points::get).toList(),
                                Arrays.stream(runs.get(i))
                                        .mapToObj(references::get)
                                        .toList(),
                                hasPhase,
                                blankHz))
                        .toList();
    }

    /** Returns every point as a measurement: for values that were worked out from an impedance, or from a VSWR. */
    ReflectionSweep asItStands() {
        return new ReflectionSweep(label, points, references, hasPhase, blankHz);
    }

    /** Returns the sweep with its filler as frequencies that were not measured. It must not be empty. */
    ReflectionSweep screened(InputFile file) {
        boolean coarse = 2
                        * points.stream()
                                .filter(point -> !isFiller(point.s11()) && isCoarse(point.s11()))
                                .count()
                >= points.stream().filter(point -> !isFiller(point.s11())).count();
        List<Reflection> kept = new ArrayList<>();
        List<Complex> ohms = new ArrayList<>();
        List<Double> unmeasured = new ArrayList<>(blankHz);
        for (int i = 0; i < points.size(); i++) {
            Reflection point = points.get(i);
            if (isFiller(point.s11()) && !isNull(i, coarse)) {
                unmeasured.add(point.frequencyHz());
                continue;
            } else if (isFiller(point.s11())) {
                file.warn(Text.quote(label) + " is zero at " + Dimension.FREQUENCY.format(point.frequencyHz(), 7)
                        + ", which is taken as a perfect match. If nothing was measured there, remove the row.");
            }
            kept.add(point);
            ohms.add(references.get(i));
        }
        return new ReflectionSweep(label, kept, ohms, hasPhase, unmeasured);
    }

    // A lone zero is a reading where the others have few digits, or where the curve runs through the origin.
    private boolean isNull(int index, boolean coarse) {
        Complex before = index > 0 ? points.get(index - 1).s11() : Complex.ONE;
        Complex after = index + 1 < points.size() ? points.get(index + 1).s11() : Complex.ONE;
        double size = points.get(index).s11().abs();
        return !isFiller(before)
                && !isFiller(after)
                && (coarse && size == 0
                        || before.add(after).abs()
                                < 0.3 * before.subtract(after).abs());
    }

    private static boolean isCoarse(Complex s11) {
        DoublePredicate round = value -> Math.abs(1000 * value - Math.rint(1000 * value)) < 1e-6;
        return round.test(s11.abs()) || round.test(s11.getReal()) && round.test(s11.getImaginary());
    }

    /** Returns the sweeps that hold measurements, with a warning for each that does not. */
    static List<ReflectionSweep> measured(InputFile file, List<RawSweep> sweeps) {
        sweeps.stream()
                .filter(RawSweep::isEmpty)
                .forEach(sweep -> file.warn(Text.quote(sweep.label) + " holds only filler, and is left out."));
        return sweeps.stream()
                .filter(sweep -> !sweep.isEmpty())
                .map(sweep -> sweep.screened(file))
                .toList();
    }

    /** Returns the error for a port that holds only filler, given those that hold more. */
    static InputException unmeasured(InputFile file, int port, Collection<Integer> measured) {
        return file.error(
                "Port " + port + " was not measured: its reflection is only filler, such as zeros or −200 dB, and"
                        + " gives no VSWR.",
                measured.isEmpty()
                        ? "Nor was any other. Measure the reflection, and save the file again."
                        : "Measured: port "
                                + measured.stream().map(String::valueOf).collect(Collectors.joining(", "))
                                + ". Give --port " + measured.iterator().next() + ".");
    }
}
