package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.efficiency.PlaneTraces;
import org.hornbench.efficiency.Trace;
import org.hornbench.numerics.Curve;

/**
 * Power along a whole plane through the axis.
 *
 * @param line the samples, at signed angles from −π to π
 */
public record GreatCircle(HalfPlane line) {
    /** Levels stop here, so that an exact null stays a number. */
    public static final double FLOOR_DB = -200;

    /** Joins two opposite half-planes; the far one takes the negative angles. */
    static GreatCircle of(HalfPlane near, HalfPlane far) {
        double[] theta = join(Arrays.stream(far.theta()).map(angle -> 0 - angle).toArray(), near.theta());
        var line = new HalfPlane(
                near.phiRad(), theta, join(far.main(), near.main()), join(far.cross(), near.cross()), near.hasCross());
        return new GreatCircle(line.merged());
    }

    private static double[] join(double[] reversed, double[] forward) {
        int n = reversed.length;
        return IntStream.range(0, n + forward.length)
                .mapToDouble(i -> i < n ? reversed[n - 1 - i] : forward[i - n])
                .toArray();
    }

    /** Returns the index of the first largest value. */
    static int highest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    public static double level(double powerRatio) {
        return Math.max(FLOOR_DB, Physics.decibels(powerRatio));
    }

    /** Returns the samples with the peak at angle 0; a full circle is unrolled to half a turn on either side. */
    HalfPlane aboutPeak() {
        double centre = peakAngle();
        double seam = line.theta()[0] + 2 * Math.PI - line.lastTheta();
        double widest = IntStream.range(1, line.size())
                .mapToDouble(i -> line.theta()[i] - line.theta()[i - 1])
                .max()
                .orElse(0);
        boolean closed = seam <= 1.5 * widest;
        // Without a full circle the samples may still run through ±π, with their gap elsewhere.
        DoubleUnaryOperator offset = angle -> closed ? Math.IEEEremainder(angle - centre, 2 * Math.PI) : angle - centre;
        double[] offsets = Arrays.stream(line.theta())
                .map(offset)
                .map(angle -> Math.rint(angle * 1e11) / 1e11 + 0.0)
                .toArray();
        int[] order = IntStream.range(0, line.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> offsets[i]))
                .mapToInt(i -> i)
                .toArray();
        return new HalfPlane(line.phiRad(), offsets, line.main(), line.cross(), line.hasCross())
                .select(order)
                .distinct();
    }

    /** Returns the signed angle of the highest sample; among equals, the nearest to +z. */
    private double peakAngle() {
        double top = line.total(highest(line.totals())) * (1 - 1e-12);
        return IntStream.range(0, line.size())
                .filter(i -> line.total(i) >= top)
                .mapToObj(i -> line.theta()[i])
                .min(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
    }

    /** Returns the angle of the highest sample, from 0 to 2π. */
    public double peakBearing() {
        return peakAngle() + (peakAngle() < 0 ? 2 * Math.PI : 0);
    }

    /** Returns the signed angle midway between the half-power points. */
    public OptionalDouble beamCentre() {
        return halfPowerPoints("", new ArrayList<>()).stream()
                .mapToDouble(points -> Math.IEEEremainder(peakAngle() + (points[0] + points[1]) / 2, 2 * Math.PI))
                .findFirst();
    }

    /** Returns the full width of total power at half of this cut's own maximum, or nothing and a warning. */
    public OptionalDouble halfPowerWidth(String name, List<String> warnings) {
        return halfPowerPoints(name, warnings).stream()
                .mapToDouble(points -> points[1] - points[0])
                .findFirst();
    }

    // The two angles, from the peak.
    private Optional<double[]> halfPowerPoints(String name, List<String> warnings) {
        HalfPlane centred = aboutPeak();
        double[] angle = centred.theta();
        double[] power = centred.totals();
        int top = Math.max(0, Arrays.binarySearch(angle, 0));
        double half = power[top] / 2;
        int low = top;
        int high = top;
        while (low >= 0 && power[low] >= half) {
            low--;
        }
        while (high < power.length && power[high] >= half) {
            high++;
        }
        if (low < 0 || high == power.length) {
            warnings.add(name + " does not fall to half power on both sides of its peak, so it has no beamwidth.");
            return Optional.empty();
        } else if (high - low < 4) {
            warnings.add(name + " has fewer than three samples above half power, too few for a beamwidth.");
            return Optional.empty();
        }
        var curve = new Curve(angle, power);
        return Optional.of(new double[] {
            curve.crossing(half, angle[low], angle[low + 1]), curve.crossing(half, angle[high - 1], angle[high])
        });
    }

    /** Returns the two sides of the peak, each against its distance from the peak. */
    public List<HalfPlane> sidesOfPeak() {
        HalfPlane centred = aboutPeak();
        int top = Math.max(0, Arrays.binarySearch(centred.theta(), 0));
        HalfPlane right = centred.select(IntStream.range(top, centred.size()).toArray());
        HalfPlane left =
                centred.select(IntStream.rangeClosed(0, top).map(i -> top - i).toArray());
        Arrays.setAll(left.theta(), i -> Math.abs(left.theta()[i]));
        return List.of(right, left);
    }

    public PlaneTraces traces(double phiRad, double peak) {
        Function<double[], Trace> trace = power -> new Trace(
                line.theta().clone(),
                Arrays.stream(power).map(p -> level(p / peak)).toArray());
        return new PlaneTraces(
                phiRad,
                trace.apply(line.main()),
                Optional.of(line.cross()).filter(cross -> line.hasCross()).map(trace));
    }
}
