package org.hornbench.horn.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.numerics.Interpolation;

/**
 * The co-polar field along one line through the aperture's centre. The arrays must not be changed.
 *
 * @param positionsM rising; signed, from the axis
 * @param amplitudes against the largest
 * @param phasesRad unwrapped, and zero nearest the axis; NaN where unknown
 */
public record ApertureCurve(double phiRad, double[] positionsM, double[] amplitudes, double[] phasesRad) {
    /** The E-, H- and diagonal planes. */
    public static final List<Double> PLANES = List.of(0.0, Math.PI / 2, Math.PI / 4);

    /** Samples lie in the middles of this many strips on each side, clear of the rim's singular field. */
    private static final int STRIPS = 50;

    /** One reading of a small sphere's echo. Its phase may be NaN. */
    public record Echo(double positionM, double levelDb, double phaseRad) {}

    /** Returns a solver's curve, if it gives one in that plane. */
    public static Optional<ApertureCurve> predicted(Solution solution, Geometry geometry, double phiRad) {
        return solution.apertureField(phiRad).map(field -> sampled(phiRad, geometry.rimM(phiRad), field));
    }

    /** Returns the report's yardstick: a cosine, with the phase of a point source at the apex, if there is one. */
    public static ApertureCurve ideal(Geometry geometry, double frequencyHz, double phiRad) {
        double rim = geometry.rimM(phiRad);
        double k = Physics.wavenumber(frequencyHz);
        double curvature = Math.pow(Math.cos(phiRad), 2)
                        / geometry.apexDepthM(true).orElse(Double.POSITIVE_INFINITY)
                + Math.pow(Math.sin(phiRad), 2) / geometry.apexDepthM(false).orElse(Double.POSITIVE_INFINITY);
        return sampled(
                phiRad,
                rim,
                r -> ComplexUtils.polar2Complex(
                        Math.cos(Math.PI / 2 * r / rim), -k * curvature * r * r / (1 + Math.hypot(1, curvature * r))));
    }

    /** Returns the curve of a field that is even about the axis. */
    public static ApertureCurve sampled(double phiRad, double rimM, DoubleFunction<Complex> field) {
        double[] positions = new double[2 * STRIPS];
        double[] sizes = new double[positions.length];
        double[] phases = new double[positions.length];
        for (int i = 0; i < STRIPS; i++) {
            double position = rimM * (i + 0.5) / STRIPS;
            Complex value = field.apply(position);
            for (int side : new int[] {STRIPS + i, STRIPS - 1 - i}) {
                positions[side] = side < STRIPS ? -position : position;
                sizes[side] = value.abs();
                phases[side] = value.abs() > 0 ? value.getArgument() : Double.NaN;
            }
        }
        return normalised(phiRad, positions, sizes, phases, 1);
    }

    /**
     * Reduces a small sphere's echoes, which go as the square of the field, by halving their decibels and their
     * unwrapped phase (NASA CR-2133, section III.A). A reversal of the field leaves no trace in them.
     */
    public static ApertureCurve fromEchoes(double phiRad, List<Echo> echoes) {
        List<Echo> sorted = echoes.stream()
                .sorted(Comparator.comparingDouble(Echo::positionM))
                .toList();
        double top = sorted.stream().mapToDouble(Echo::levelDb).max().orElseThrow();
        return normalised(
                phiRad,
                sorted.stream().mapToDouble(Echo::positionM).toArray(),
                sorted.stream()
                        .mapToDouble(echo -> Physics.powerRatio((echo.levelDb - top) / 4))
                        .toArray(),
                sorted.stream().mapToDouble(Echo::phaseRad).toArray(),
                0.5);
    }

    private static ApertureCurve normalised(
            double phiRad, double[] positions, double[] sizes, double[] phases, double phaseScale) {
        double previous = Double.NaN;
        int centre = 0;
        for (int i = 0; i < phases.length; i++) {
            if (!Double.isNaN(phases[i])) {
                phases[i] = Double.isNaN(previous)
                        ? phases[i]
                        : previous + Math.IEEEremainder(phases[i] - previous, 2 * Math.PI);
                centre = Double.isNaN(previous) || Math.abs(positions[i]) < Math.abs(positions[centre]) ? i : centre;
                previous = phases[i];
            }
        }
        double zero = phases[centre];
        double peak = Arrays.stream(sizes).max().orElseThrow();
        return new ApertureCurve(
                phiRad,
                positions,
                Arrays.stream(sizes).map(size -> size / peak).toArray(),
                Arrays.stream(phases).map(phase -> phaseScale * (phase - zero)).toArray());
    }

    /** Returns the RMS difference in amplitude from another curve, at those of these positions that it spans. */
    public OptionalDouble amplitudeDifference(ApertureCurve other) {
        return difference(other, amplitudes, other.amplitudes, 0);
    }

    /** Returns the same for the phase, where this curve is within 20 dB of its peak. */
    public OptionalDouble phaseDifference(ApertureCurve other) {
        return difference(other, phasesRad, other.phasesRad, 0.1);
    }

    private OptionalDouble difference(ApertureCurve other, double[] mine, double[] theirs, double least) {
        NavigableMap<Double, Complex> known = new TreeMap<>();
        IntStream.range(0, theirs.length).forEach(i -> known.put(other.positionsM[i], new Complex(theirs[i])));
        return IntStream.range(0, mine.length)
                .filter(i ->
                        amplitudes[i] >= least && positionsM[i] >= known.firstKey() && positionsM[i] <= known.lastKey())
                .mapToDouble(i -> Math.pow(
                        mine[i] - Interpolation.linear(known, positionsM[i]).getReal(), 2))
                .filter(Double::isFinite)
                .average()
                .stream()
                .map(Math::sqrt)
                .findFirst();
    }
}
