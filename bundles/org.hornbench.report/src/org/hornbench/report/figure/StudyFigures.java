package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Knob;
import org.hornbench.study.Measure;
import org.hornbench.study.Optimisation;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Trial;

/** Figures of optimisations, tolerance studies and parameter sweeps, which may be under way. */
public final class StudyFigures {
    private static final String LIMIT = "Requirement";
    private static final int BINS = 20;
    private static final int MOST_CURVES = 14;

    private StudyFigures() {}

    static double shown(Dimension dimension, double si) {
        return dimension.units().getFirst().fromSi(si);
    }

    static String label(String name, Dimension dimension) {
        return name
                + (dimension == Dimension.NUMBER
                        ? ""
                        : " (" + dimension.units().getFirst().symbol() + ")");
    }

    /** Returns the best cost against the trials, up to the last improvement. */
    public static Figure convergence(List<Optimisation.Step> steps) {
        return convergence(steps, steps.getLast().trial());
    }

    /**
     * Returns the best cost so far at each of so many trials. It is a staircase, which stays level between
     * improvements.
     */
    public static Figure convergence(List<Optimisation.Step> steps, int tried) {
        double[] trials = new double[2 * steps.size()];
        double[] costs = new double[trials.length];
        int end = Math.max(tried, steps.getLast().trial());
        for (int i = 0; i < steps.size(); i++) {
            trials[2 * i] = steps.get(i).trial();
            trials[2 * i + 1] = i + 1 < steps.size() ? steps.get(i + 1).trial() : end;
            costs[2 * i] = steps.get(i).cost();
            costs[2 * i + 1] = steps.get(i).cost();
        }
        return Figure.around(
                "Convergence",
                "Trial",
                "Worst miss, weighted",
                List.of(
                        new Series(
                                "Best so far",
                                end == steps.getFirst().trial() ? Series.Style.POINTS : Series.Style.LINE,
                                0,
                                trials,
                                costs),
                        Series.limit("All requirements met below", 0, end, 0, Series.Side.ABOVE)));
    }

    /** Returns the limits that a design sets on a figure, in the unit of its axis. */
    private static List<Double> limits(Design design, FigureOfMerit merit) {
        return design.requirements().entries().stream()
                .filter(limit -> limit.figure().id().equals(merit.id()))
                .flatMap(limit -> Stream.of(limit.lowest(), limit.highest()))
                .filter(Double::isFinite)
                .map(limit -> shown(merit.dimension(), limit))
                .toList();
    }

    /** Returns the yield as the trials add up. */
    public static Figure running(List<Trial> trials) {
        double[] shares = new double[trials.size()];
        for (int i = 0, met = 0; i < shares.length; i++) {
            met += trials.get(i).met() ? 1 : 0;
            shares[i] = 100.0 * met / (i + 1);
        }
        Figure figure = Figure.around(
                "Yield so far",
                "Trials",
                "Yield (%)",
                List.of(new Series(
                        "",
                        Series.Style.LINE,
                        0,
                        IntStream.rangeClosed(1, shares.length).asDoubleStream().toArray(),
                        shares)));
        return figure.withAxes(figure.x(), new Axis("Yield (%)", -3, 103));
    }

    /** Returns a figure's histogram at one frequency, if it is known. */
    public static Optional<Figure> histogram(ToleranceStudy study, int frequency, Measure measure) {
        return histogramOf(study, frequency, measure.figure());
    }

    /** Returns the same for any figure that the trials follow. */
    public static Optional<Figure> histogramOf(ToleranceStudy study, int frequency, FigureOfMerit merit) {
        double[] values = Arrays.stream(study.spreadOf(frequency, merit).getValues())
                .map(value -> shown(merit.dimension(), value))
                .toArray();
        Axis x = Axis.around(label(merit.label(), merit.dimension()), Arrays.stream(values));
        int[] counts = new int[BINS + 2];
        Arrays.stream(values).forEach(value -> counts[1 + (int) (BINS * (value - x.min()) / x.span())]++);
        List<Integer> corners = IntStream.range(0, 2 * BINS + 2).boxed().toList();
        List<Series> series = new ArrayList<>(List.of(BenchFigures.series(
                "",
                Series.Style.LINE,
                0,
                corners,
                i -> x.min() + x.span() * Math.floorDiv(i, 2) / BINS,
                i -> counts[(i + 1) / 2])));
        int tallest = Arrays.stream(counts).max().orElseThrow();
        for (double limit : limits(study.nominal().design(), merit)) {
            series.add(Series.segment(series.size() == 1 ? LIMIT : "", Series.Style.LIMIT, limit, 0, limit, tallest));
        }
        String at = Shown.frequency(study.nominal().predictions().get(frequency).frequencyHz());
        return Optional.of(Figure.around(merit.label() + " at " + at, x.label(), "Trials", series))
                .filter(figure -> values.length > 0);
    }

    /** Returns a figure against the first knob, with a curve for each frequency and each setting of the others. */
    public static Figure swept(ParameterSweep sweep, Measure measure) {
        return sweepOf(sweep, measure.figure());
    }

    /** Returns the same for any figure that the trials follow. */
    public static Figure sweepOf(ParameterSweep sweep, FigureOfMerit merit) {
        List<Series> series = new ArrayList<>();
        Knob first = sweep.knobs().getFirst();
        List<Double> frequencies = sweep.design().frequenciesHz();
        sweep.trials().stream()
                .collect(Collectors.groupingBy(
                        trial -> trial.settings().subList(1, sweep.knobs().size()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((others, trials) -> Shown.spread(
                                IntStream.range(0, frequencies.size()).boxed().toList(), 3)
                        .forEach(f -> series.add(BenchFigures.series(
                                Stream.concat(
                                                IntStream.range(0, others.size())
                                                        .mapToObj(i -> sweep.knobs()
                                                                .get(i + 1)
                                                                .format(others.get(i), 5)),
                                                Stream.of(Shown.frequency(frequencies.get(f))))
                                        .collect(Collectors.joining(", ")),
                                first.isWhole() ? Series.Style.POINTS : Series.Style.LINE,
                                series.size(),
                                trials.stream()
                                        .filter(trial -> Double.isFinite(trial.value(f, merit)))
                                        .sorted(Comparator.comparing(
                                                trial -> trial.settings().getFirst()))
                                        .toList(),
                                trial -> shown(
                                        first.dimension(), trial.settings().getFirst()),
                                trial -> shown(merit.dimension(), trial.value(f, merit))))));
        List<Series> drawn = new ArrayList<>(Shown.spread(series, MOST_CURVES));
        DoubleSummaryStatistics across =
                drawn.stream().flatMapToDouble(each -> Arrays.stream(each.x())).summaryStatistics();
        List<Double> limits = across.getCount() == 0 ? List.of() : limits(sweep.design(), merit);
        for (int i = 0; i < limits.size(); i++) {
            boolean lowest = merit.goal() == FigureOfMerit.Goal.HIGH || i + 1 < limits.size();
            drawn.add(Series.limit(
                    i == 0 ? LIMIT : "",
                    across.getMin(),
                    across.getMax(),
                    limits.get(i),
                    lowest ? Series.Side.BELOW : Series.Side.ABOVE));
        }
        String name = first.parameter() instanceof ChoiceParameter choice
                ? first.label() + ", from 0: " + String.join(", ", choice.choices())
                : first.label();
        return Figure.around(
                merit.label(), label(name, first.dimension()), label(merit.label(), merit.dimension()), drawn);
    }
}
