package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.units.Dimension;
import org.hornbench.numerics.Curve;

/**
 * The samples along one plane through the axis, at distinct signed angles in rising order, as magnitudes and phases.
 *
 * @param size the magnitude of each component
 */
record Circle(double phiRad, double[] angle, double[][] size, double[][] phase) {
    private static final int WRAPPED = 8;

    /** Returns one for each pair of opposite half-planes, and for each half-plane that has no opposite. */
    static List<Circle> of(Pattern pattern) {
        List<Circle> circles = new ArrayList<>();
        for (Cut cut : pattern.cuts()) {
            Optional<Cut> opposite = pattern.cutAt(cut.phiRad() + Math.PI);
            if (opposite.isEmpty() || opposite.get().phiRad() > cut.phiRad()) {
                circles.add(of(cut, opposite));
            }
        }
        return circles;
    }

    /** Repeated angles are averaged in power, and keep the first one's phase. */
    static Circle of(Cut near, Optional<Cut> far) {
        var samples = new TreeMap<Double, List<Complex[]>>();
        BiConsumer<Cut, Integer> collect = (cut, sign) -> IntStream.range(0, cut.size())
                .forEach(i -> samples.computeIfAbsent(sign * cut.thetaRad(i) + 0.0, key -> new ArrayList<>())
                        .add(new Complex[] {cut.field(i, 0), cut.field(i, 1)}));
        collect.accept(near, 1);
        far.ifPresent(cut -> collect.accept(cut, -1));
        var circle = new Circle(
                near.phiRad(),
                samples.keySet().stream().mapToDouble(a -> a).toArray(),
                new double[2][],
                new double[2][]);
        for (int c = 0; c < 2; c++) {
            int component = c;
            circle.size[c] = samples.values().stream()
                    .mapToDouble(same -> Math.sqrt(same.stream()
                            .mapToDouble(field -> Math.pow(field[component].abs(), 2))
                            .average()
                            .orElseThrow()))
                    .toArray();
            circle.phase[c] = samples.values().stream()
                    .mapToDouble(same -> same.getFirst()[component].getArgument())
                    .toArray();
        }
        return circle;
    }

    /** Builds a pattern. */
    static Pattern join(List<Circle> circles, PatternInfo info) {
        var builder = new PatternBuilder(info);
        for (Circle circle : circles) {
            for (int i = 0; i < circle.length(); i++) {
                boolean phased = info.phase() != Phase.NONE;
                builder.add(
                        circle.angle[i],
                        circle.phiRad,
                        phased ? circle.field(i, 0) : new Complex(circle.size[0][i], 0),
                        phased ? circle.field(i, 1) : new Complex(circle.size[1][i], 0));
            }
        }
        return builder.build();
    }

    /** Returns the circle of another pattern that lies in this one's plane. */
    Circle in(Pattern other) {
        return of(
                other.cutAt(phiRad)
                        .orElseThrow(() -> new InputException(
                                "The second pattern has no cut at φ = " + Dimension.ANGLE.format(phiRad, 5) + ".",
                                "Give two patterns of the same planes.")),
                other.cutAt(phiRad + Math.PI));
    }

    int length() {
        return angle.length;
    }

    Complex field(int index, int component) {
        return ComplexUtils.polar2Complex(size[component][index], phase[component][index]);
    }

    double total(int index) {
        return Math.pow(size[0][index], 2) + Math.pow(size[1][index], 2);
    }

    /** Returns whether the samples go all the way round, to within a step or two. */
    boolean isClosed() {
        double span = angle[length() - 1] - angle[0];
        return length() > 3 && 2 * Math.PI - span <= 2.5 * span / (length() - 1);
    }

    /** Returns the number of distinct directions: −π and π are one. */
    int period() {
        return isClosed() && angle[length() - 1] - angle[0] > 2 * Math.PI - 1e-9 ? length() - 1 : length();
    }

    boolean covers(double at) {
        return isClosed() || at >= angle[0] - 1e-9 && at <= angle[length() - 1] + 1e-9;
    }

    /** Returns this circle, which must cover them, at other angles: a spline in magnitude, with the nearest phase. */
    Circle at(double[] angles) {
        if (Arrays.equals(angles, angle)) {
            return this;
        } else if (length() < 2) {
            throw new InputException("A cut has only one sample.", "Remove it.");
        }
        // A closed circle borrows a few samples from its other end, so that the spline runs smoothly through ±π.
        int extra = isClosed() ? Math.min(WRAPPED, length() - 1) : 0;
        int period = period();
        int[] index =
                IntStream.range(-extra, extra == 0 ? length() : period + extra).toArray();
        IntUnaryOperator source = i -> extra == 0 ? i : Math.floorMod(i, period);
        double[] x = Arrays.stream(index)
                .mapToDouble(
                        i -> angle[source.applyAsInt(i)] + (extra == 0 ? 0 : 2 * Math.PI * Math.floorDiv(i, period)))
                .toArray();
        double[] wanted = Arrays.stream(angles)
                .map(a -> extra == 0 ? a : Math.IEEEremainder(a, 2 * Math.PI))
                .toArray();
        var result = new Circle(phiRad, angles, new double[2][], new double[2][]);
        for (int c = 0; c < 2; c++) {
            double[] sizes = size[c];
            double[] phases = phase[c];
            var curve = new Curve(
                    x,
                    Arrays.stream(index)
                            .mapToDouble(i -> sizes[source.applyAsInt(i)])
                            .toArray());
            result.size[c] = Arrays.stream(wanted).map(curve).map(Math::abs).toArray();
            result.phase[c] = Arrays.stream(wanted)
                    .map(a -> phases[source.applyAsInt(index[nearest(x, a)])])
                    .toArray();
        }
        return result;
    }

    static int nearest(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        int above = Math.clamp(found >= 0 ? found : -found - 1, 1, sorted.length - 1);
        return value - sorted[above - 1] <= sorted[above] - value ? above - 1 : above;
    }

    /** Returns the same samples under other angles. */
    Circle withAngles(double[] angles) {
        return new Circle(phiRad, angles, size, phase);
    }

    /** Returns this circle with each magnitude replaced; the function takes the component and the index. */
    Circle withSizes(java.util.function.ToDoubleBiFunction<Integer, Integer> newSize) {
        double[][] sizes = new double[2][];
        Arrays.setAll(
                sizes,
                c -> IntStream.range(0, length())
                        .mapToDouble(i -> newSize.applyAsDouble(c, i))
                        .toArray());
        return new Circle(phiRad, angle, sizes, phase);
    }

    /**
     * Returns the description of a pattern whose samples were interpolated, which keeps no phase between directions.
     */
    static PatternInfo interpolated(PatternInfo info) {
        return info.withComponents(info.components(), info.phase() == Phase.NONE ? Phase.NONE : Phase.RELATIVE);
    }
}
