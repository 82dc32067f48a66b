package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.Physics;
import org.hornbench.efficiency.PlaneTraces;
import org.hornbench.efficiency.Trace;

/**
 * Power along a whole plane through the axis.
 *
 * @param line the samples, at signed angles from −π to π
 */
public record GreatCircle(HalfPlane line) {
    /** Levels stop here, so that an exact null stays a number. */
    public static final double FLOOR_DB = -200;

    private static final int FEWEST_ON_CONE = 5;

    /** Joins two opposite half-planes; the far one takes the negative angles. */
    public static GreatCircle of(HalfPlane near, HalfPlane far) {
        double[] theta = join(far.theta(), near.theta());
        for (int i = 0; i < far.size(); i++) {
            theta[i] = 0 - theta[i];
        }
        var line = new HalfPlane(
                near.phiRad(), theta, join(far.main(), near.main()), join(far.cross(), near.cross()), near.hasCross());
        return new GreatCircle(line.merged());
    }

    private static double[] join(double[] reversed, double[] forward) {
        int n = reversed.length;
        double[] joined = new double[n + forward.length];
        for (int i = 0; i < n; i++) {
            joined[i] = reversed[n - 1 - i];
        }
        System.arraycopy(forward, 0, joined, n, forward.length);
        return joined;
    }

    /** Returns the same direction between −π and π, as {@link Math#IEEEremainder} does but far sooner. */
    static double wrapped(double angleRad) {
        return angleRad - 2 * Math.PI * Math.rint(angleRad / (2 * Math.PI));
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

    /** Returns the samples with one angle moved to 0; a full circle is unrolled to half a turn on either side. */
    private HalfPlane about(double centreRad) {
        double[] theta = line.theta();
        // Without a full circle the samples may still run through ±π, with their gap elsewhere.
        boolean closed = theta[0] + 2 * Math.PI - line.lastTheta() <= 1.5 * widestStep(theta);
        double[] offsets = new double[theta.length];
        for (int i = 0; i < theta.length; i++) {
            double offset = closed ? wrapped(theta[i] - centreRad) : theta[i] - centreRad;
            offsets[i] = Math.rint(offset * 1e11) / 1e11 + 0.0;
        }
        return new HalfPlane(line.phiRad(), offsets, line.main(), line.cross(), line.hasCross())
                .select(risingOrder(offsets))
                .distinct();
    }

    private static double widestStep(double[] theta) {
        double widest = 0;
        for (int i = 1; i < theta.length; i++) {
            widest = Math.max(widest, theta[i] - theta[i - 1]);
        }
        return widest;
    }

    // The angles rise but for one jump back, where they were wrapped, so two runs are merged.
    private static int[] risingOrder(double[] angles) {
        int jump = 1;
        while (jump < angles.length && angles[jump] >= angles[jump - 1]) {
            jump++;
        }
        int[] order = new int[angles.length];
        int before = 0;
        int after = jump;
        for (int i = 0; i < order.length; i++) {
            order[i] = after == angles.length || before < jump && angles[before] <= angles[after] ? before++ : after++;
        }
        return order;
    }

    /** Returns the signed angle of the highest sample; among equals, the nearest to +z, and then the positive. */
    public double peakAngle() {
        double[] totals = line.totals();
        double[] theta = line.theta();
        int best = highest(totals);
        double top = totals[best] * (1 - 1e-12);
        for (int i = 0; i < totals.length; i++) {
            if (totals[i] >= top && Math.abs(theta[i]) <= Math.abs(theta[best])) {
                best = i;
            }
        }
        return theta[best];
    }

    /**
     * Returns the samples against φ, if each half-plane has just one, all at one θ: a conical cut. The angles run from
     * −π to π, or from 0 to 2π where that keeps an arc in one piece.
     */
    public static Optional<GreatCircle> ofCone(List<HalfPlane> planes) {
        double theta = planes.getFirst().theta()[0];
        if (planes.size() < FEWEST_ON_CONE
                || Math.sin(theta) < 1e-9
                || planes.stream().anyMatch(plane -> plane.size() > 1 || Math.abs(plane.theta()[0] - theta) > 1e-4)) {
            return Optional.empty();
        }
        ToDoubleFunction<HalfPlane> signed = plane -> plane.phiRad() - (plane.phiRad() > Math.PI ? 2 * Math.PI : 0);
        DoubleSummaryStatistics range = planes.stream().mapToDouble(signed).summaryStatistics();
        double unsignedSpan = planes.getLast().phiRad() - planes.getFirst().phiRad();
        ToDoubleFunction<HalfPlane> angle =
                unsignedSpan < range.getMax() - range.getMin() - 1e-6 ? HalfPlane::phiRad : signed;
        List<HalfPlane> sorted =
                planes.stream().sorted(Comparator.comparingDouble(angle)).toList();
        return Optional.of(new GreatCircle(new HalfPlane(
                0,
                sorted.stream().mapToDouble(angle).toArray(),
                sorted.stream().mapToDouble(plane -> plane.main()[0]).toArray(),
                sorted.stream().mapToDouble(plane -> plane.cross()[0]).toArray(),
                planes.getFirst().hasCross())));
    }

    public MainBeam mainBeam() {
        double peakRad = peakAngle();
        return new MainBeam(about(peakRad), -peakRad);
    }

    /** Returns whether the main beam has a hump on either side of +z. */
    public boolean dipsOnAxis() {
        return mainBeam().dipsAt(-peakAngle());
    }

    /** Returns the signed angle midway between the half-power points. */
    public OptionalDouble beamCentre() {
        MainBeam beam = mainBeam();
        return beam.edges(MainBeam.HALF_POWER).stream()
                .filter(edges -> beam.isResolved())
                .mapToDouble(edges -> Math.IEEEremainder(peakAngle() + (edges[0] + edges[1]) / 2, 2 * Math.PI))
                .findFirst();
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
