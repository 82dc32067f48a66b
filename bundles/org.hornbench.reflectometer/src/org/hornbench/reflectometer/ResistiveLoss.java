package org.hornbench.reflectometer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hornbench.core.InputException;
import org.hornbench.core.LineRemarks;
import org.hornbench.core.network.Reflection;
import org.hornbench.numerics.Interpolation;

/**
 * A horn's one-way heat loss: half the return loss of the capped horn, less half that of the shorted guide, whose plate
 * is taken to lose what the cap does (NASA CR-2133, section IV.C).
 *
 * @param points every reading, in order, the shorted guide's too
 */
public record ResistiveLoss(List<Point> points, List<String> warnings) {
    /** A point this many robust standard deviations above its series' median is a resonance. */
    private static final double OUTLIER_SIGMAS = 3.5;

    /** Nothing closer to the median than this is flagged, however even the series. */
    private static final double LEAST_OUTLIER_DB = 0.002;

    private static final int FEWEST_TO_JUDGE = 4;

    /**
     * One reading.
     *
     * @param oneWayDb half of its return loss
     * @param hornDb that less the shorted guide's; empty for the guide itself
     * @param outlier whether it stands far above its series, as at the resonance of a trapped mode
     */
    public record Point(
            int line,
            String termination,
            double frequencyHz,
            double oneWayDb,
            OptionalDouble hornDb,
            boolean outlier) {}

    /** The middle of a range of losses, and half of its width, as the report states them; and their mean. */
    public record Summary(double lossDb, double spreadDb, double meanDb, int count) {}

    /** Returns whether a label names the shorted guide and not a cap on the horn. */
    public static boolean isShortedGuide(String label) {
        return label.strip().matches("(?i)\\W*(short(ed)?|guide|short(ed)?[ _-]((wave)?guide|circuit))\\W*");
    }

    /**
     * Reduces a run whose labels name the terminations.
     *
     * @throws InputException if it lacks the shorted guide or the capped horn
     */
    public static ResistiveLoss of(MeasurementRun run) {
        var remarks = new LineRemarks();
        List<Point> raw = read(run, remarks);
        Map<String, Double> limits = raw.stream()
                .collect(Collectors.groupingBy(
                        Point::termination,
                        Collectors.collectingAndThen(Collectors.toList(), ResistiveLoss::outlierLimit)));
        Predicate<Point> outlier = point -> point.oneWayDb > limits.get(point.termination);
        NavigableMap<Double, Complex> guide = new TreeMap<>();
        raw.stream()
                .filter(point -> isShortedGuide(point.termination) && !outlier.test(point))
                .collect(Collectors.groupingBy(Point::frequencyHz, Collectors.averagingDouble(Point::oneWayDb)))
                .forEach((f, db) -> guide.put(f, new Complex(db, 0)));
        if (guide.isEmpty() || raw.stream().allMatch(point -> isShortedGuide(point.termination))) {
            throw new InputException(
                    "The loss needs usable readings of both the shorted guide and the capped horn.",
                    remarks.texts().isEmpty()
                            ? "Add a column termination, with \"short\" for the guide and any other name"
                                    + " for each cap."
                            : String.join(" ", remarks.texts()));
        }
        List<Point> points = new ArrayList<>();
        for (Point point : raw) {
            OptionalDouble hornDb = OptionalDouble.empty();
            if (!isShortedGuide(point.termination)) {
                double guideDb = Interpolation.linear(guide, point.frequencyHz).getReal();
                hornDb = OptionalDouble.of(point.oneWayDb - guideDb);
            }
            points.add(new Point(
                    point.line, point.termination, point.frequencyHz, point.oneWayDb, hornDb, outlier.test(point)));
        }
        for (Point point : points) {
            if (point.outlier) {
                remarks.add(
                        point.line,
                        "The loss stands far above its series, as at a resonance. It is flagged, and the"
                                + " result is given with and without it.");
            } else if (point.hornDb.orElse(0) < 0) {
                remarks.add(
                        point.line, "The capped horn loses less than the shorted guide. Check the plate's contact.");
            }
        }
        return new ResistiveLoss(List.copyOf(points), remarks.texts());
    }

    private static List<Point> read(MeasurementRun run, LineRemarks remarks) {
        List<Point> sharp = new ArrayList<>();
        List<Point> rough = new ArrayList<>();
        for (MeasurementRun.Entry entry : run.entries()) {
            int line = entry.observation().line();
            Optional<Reflection> closed =
                    entry.measurement().reflection().filter(point -> point.s11().abs() > 0.5);
            if (closed.isEmpty()) {
                remarks.add(
                        line,
                        "This gives no frequency and nearly total reflection, as a closed guide must. The row"
                                + " is left out.");
                continue;
            }
            String label = entry.observation().label().strip().toLowerCase(Locale.ROOT);
            double lost = 1 - closed.get().s11().abs();
            boolean inTheNoise = entry.measurement()
                    .estimate()
                    .filter(estimate -> estimate.highest() - estimate.lowest() > lost)
                    .isPresent();
            (inTheNoise ? rough : sharp)
                    .add(new Point(
                            line,
                            isShortedGuide(label) ? "short" : label,
                            closed.get().frequencyHz(),
                            closed.get().returnLossDb() / 2,
                            OptionalDouble.empty(),
                            false));
        }
        if (!sharp.isEmpty()) {
            rough.forEach(point -> remarks.add(
                    point.line,
                    "This loss is within the noise, where other rows give theirs clearly. The row is left out."));
        }
        List<Point> points = sharp.isEmpty() ? rough : sharp;
        Map<String, Long> counts =
                points.stream().collect(Collectors.groupingBy(Point::termination, Collectors.counting()));
        if (counts.values().stream().anyMatch(count -> count >= FEWEST_TO_JUDGE)) {
            points.stream()
                    .filter(point -> counts.get(point.termination) == 1 && !isShortedGuide(point.termination))
                    .forEach(point -> remarks.add(
                            point.line,
                            "No other row has this termination, and it counts as a cap. Check its spelling."));
        }
        return points;
    }

    private static double outlierLimit(List<Point> series) {
        double[] losses = series.stream().mapToDouble(Point::oneWayDb).toArray();
        double median = new Median().evaluate(losses);
        double deviation = 1.4826
                * new Median()
                        .evaluate(Arrays.stream(losses)
                                .map(loss -> Math.abs(loss - median))
                                .toArray());
        return series.size() < FEWEST_TO_JUDGE
                ? Double.POSITIVE_INFINITY
                : median + Math.max(LEAST_OUTLIER_DB, OUTLIER_SIGMAS * deviation);
    }

    /** Returns the horn's loss over the points that pass a test, if any of the horn's do. */
    public Optional<Summary> summary(Predicate<Point> which) {
        DoubleSummaryStatistics range = points.stream()
                .filter(which)
                .flatMapToDouble(point -> point.hornDb.stream())
                .summaryStatistics();
        return Optional.of(new Summary(
                        (range.getMax() + range.getMin()) / 2,
                        (range.getMax() - range.getMin()) / 2,
                        range.getAverage(),
                        (int) range.getCount()))
                .filter(summary -> summary.count > 0);
    }

    /** Returns the horn's loss over all caps, without the outliers. */
    public Summary result() {
        return summary(point -> !point.outlier).orElseThrow();
    }
}
