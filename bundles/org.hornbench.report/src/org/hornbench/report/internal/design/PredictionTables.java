package org.hornbench.report.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hornbench.core.Text;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Finding;
import org.hornbench.horn.Gain;
import org.hornbench.horn.Solution;
import org.hornbench.horn.StandardFigures;
import org.hornbench.report.TextTable;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Bandwidth;
import org.hornbench.study.Check;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/** Lays out the tables that {@code SimulationTables} offers. */
public final class PredictionTables {
    /** Up to this many frequencies stand side by side; a longer sweep has a row for each. */
    private static final int MOST_COLUMNS = 5;

    private static final List<BeamFigure> FIGURES = List.of(
            BeamFigure.HPBW,
            BeamFigure.HPBW_E,
            BeamFigure.HPBW_H,
            BeamFigure.BW10_E,
            BeamFigure.BW10_H,
            BeamFigure.SIDELOBE,
            BeamFigure.FIRST_SIDELOBE,
            BeamFigure.BACKLOBE,
            BeamFigure.CROSS_POLAR,
            BeamFigure.AXIAL_RATIO,
            BeamFigure.PHASE_CENTRE,
            BeamFigure.KNEE,
            BeamFigure.KNEE_EFFICIENCY,
            BeamFigure.RIVAL_KNEE,
            BeamFigure.RIVAL_KNEE_EFFICIENCY,
            BeamFigure.KNEE_CO_EFFICIENCY);

    private PredictionTables() {}

    public static TextTable summary(Simulation simulation, int mostRows) {
        List<Prediction> all = simulation.predictions();
        List<FigureOfMerit> further = further(all);
        return all.size() <= MOST_COLUMNS ? figures(all) : sweep(Shown.spread(all, mostRows), further);
    }

    /** Returns the figures that come from plug-ins, as far as any prediction has a value for them. */
    private static List<FigureOfMerit> further(List<Prediction> predictions) {
        Set<FigureOfMerit> figures = new TreeSet<>(StandardFigures.ORDER);
        predictions.forEach(
                prediction -> figures.addAll(prediction.verdict().values().keySet()));
        figures.removeIf(StandardFigures.all()::contains);
        return List.copyOf(figures);
    }

    public static TextTable figures(List<Prediction> predictions) {
        List<List<String>> rows = new ArrayList<>();
        BiConsumer<String, Function<Solution, String>> add =
                (name, cell) -> rows.add(BeamRows.row(name, predictions, p -> cell.apply(p.solution())));
        add.accept("S11", s -> Shown.complex("%.4f%+.4fj", s.reflection().s11()));
        add.accept(
                "|S11|",
                s -> Shown.format("%.2f dB", OptionalDouble.of(-s.reflection().returnLossDb())));
        add.accept("VSWR", s -> Shown.of(Dimension.NUMBER, s.reflection().vswr()));
        add.accept("Mismatch loss", s -> Shown.format("%.4f dB", s.reflection().mismatchLossDb()));
        add.accept("Wall loss", s -> Shown.format("%.4f dB", s.ohmicLossDb()));
        rows.add(BeamRows.row("Directivity", predictions, p -> Shown.of(BeamFigure.DIRECTIVITY, p.beam())));
        rows.add(BeamRows.row("Gain", predictions, p -> Shown.dbi(gain(p, Gain::dbi))));
        rows.add(BeamRows.row("Realised gain", predictions, p -> Shown.dbi(gain(p, Gain::realisedDbi))));
        rows.addAll(BeamRows.table(predictions.stream().map(Prediction::beam).toList(), FIGURES));
        for (FigureOfMerit figure : further(predictions)) {
            rows.add(BeamRows.row(
                    figure.label(),
                    predictions,
                    p -> Shown.of(figure.dimension(), p.verdict().value(figure))));
        }
        List<List<Finding>> findings =
                predictions.stream().map(p -> p.solution().findings()).toList();
        findings.getFirst()
                .forEach(like -> rows.add(BeamRows.row(
                        like.label(),
                        findings,
                        each -> Shown.of(
                                like.dimension(),
                                each.stream()
                                        .filter(finding -> finding.key().equals(like.key()))
                                        .mapToDouble(Finding::value)
                                        .findFirst()))));
        if (predictions.getFirst().near().isPresent()) {
            BiConsumer<String, ToDoubleFunction<Prediction.Near>> addDistance = (name, metres) -> rows.add(BeamRows.row(
                    name,
                    predictions,
                    p -> Shown.format(
                            "%.3g m", p.near().stream().mapToDouble(metres).findFirst())));
            addDistance.accept("As good as far field from", Prediction.Near::farFromM);
            addDistance.accept("2D²/λ", Prediction.Near::fraunhoferM);
        }
        add.accept(
                "Last change in S11",
                s -> s.diagnostics()
                        .convergence()
                        .map(known -> Text.format("%.1e", known.s11Change()))
                        .orElse("not checked"));
        add.accept("Power balance", s -> Shown.format("%.6f", s.diagnostics().powerBalance()));
        return new TextTable(BeamRows.row("Frequency", predictions, p -> Shown.frequency(p.frequencyHz())), rows);
    }

    static OptionalDouble gain(Prediction prediction, ToDoubleFunction<Gain> part) {
        return prediction.gain().stream().mapToDouble(part).findFirst();
    }

    private static TextTable sweep(List<Prediction> predictions, List<FigureOfMerit> further) {
        List<BeamFigure> shown =
                List.of(BeamFigure.HPBW_E, BeamFigure.HPBW_H, BeamFigure.SIDELOBE, BeamFigure.CROSS_POLAR);
        List<FigureOfMerit> judged =
                new ArrayList<>(List.of(StandardFigures.KNEE_EFFICIENCY, StandardFigures.MAIN_BEAM_EFFICIENCY));
        judged.addAll(further);
        List<List<String>> rows = new ArrayList<>();
        for (Prediction p : predictions) {
            List<String> row = new ArrayList<>(List.of(
                    Shown.frequency(p.frequencyHz()),
                    Shown.of(Dimension.NUMBER, p.solution().reflection().vswr()),
                    Shown.of(BeamFigure.DIRECTIVITY, p.beam()),
                    Shown.dbi(gain(p, Gain::dbi))));
            shown.forEach(figure -> row.add(Shown.of(figure, p.beam())));
            judged.forEach(
                    figure -> row.add(Shown.of(figure.dimension(), p.verdict().value(figure))));
            row.add(p.verdict().met() ? "met" : "missed");
            rows.add(row);
        }
        List<String> headings = new ArrayList<>(List.of(
                "Frequency",
                "VSWR",
                "Directivity",
                "Gain",
                "E-plane",
                "H-plane",
                "Side lobe",
                "Cross-polar",
                "At knee",
                "Main beam"));
        further.forEach(figure -> headings.add(figure.label()));
        headings.add("Verdict");
        return new TextTable(headings, rows);
    }

    public static TextTable verdict(Simulation simulation) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0;
                i < simulation.predictions().getFirst().verdict().checks().size();
                i++) {
            int index = i;
            Prediction worst = Collections.min(
                    simulation.predictions(),
                    Comparator.comparingDouble(
                            p -> p.verdict().checks().get(index).margin().orElse(Double.NEGATIVE_INFINITY)));
            Check check = worst.verdict().checks().get(index);
            Dimension dimension = check.figure().dimension();
            String mark = VerdictText.mark(simulation.design(), check.figure());

            rows.add(List.of(
                    check.figure().label(),
                    limits(check) + mark,
                    Shown.of(check.figure(), check.value()),
                    Shown.change(dimension, check.margin()),
                    Shown.frequency(worst.frequencyHz()),
                    check.met() ? "met" : mark.isEmpty() ? "MISSED" : "missed"));
        }
        return new TextTable(List.of("Requirement", "Limit", "Worst", "Margin", "At", "Verdict"), rows);
    }

    public static Optional<TextTable> bands(Simulation simulation) {
        List<List<String>> rows = new ArrayList<>();
        Bandwidth.byFigure(simulation).forEach((figure, bands) -> rows.add(List.of(figure.label(), text(bands))));
        rows.add(List.of("All together", text(Bandwidth.ofAll(simulation))));
        return Optional.of(new TextTable(List.of("Requirement", "Holds over"), rows))
                .filter(table -> rows.size() > 1 && simulation.predictions().size() > 1);
    }

    private static String text(List<ReflectionSweep.Band> bands) {
        return bands.isEmpty()
                ? "none of the sweep"
                : bands.stream()
                        .map(band -> Text.format(
                                "%s to %s (%s%.1f %%)",
                                Dimension.FREQUENCY.format(band.startHz(), 4),
                                Dimension.FREQUENCY.format(band.stopHz(), 4),
                                band.open() ? "at least " : "",
                                200 * (band.stopHz() - band.startHz()) / (band.stopHz() + band.startHz())))
                        .collect(Collectors.joining("; "));
    }

    private static String limits(Check check) {
        DoubleFunction<String> text =
                limit -> check.figure().dimension().format(limit, 6).replace(" deg", "°")
                        + (check.figure().resultKey().endsWith("_dbi") ? "i" : "");
        if (Double.isInfinite(check.lowest())) {
            return "≤ " + text.apply(check.highest());
        }
        return Double.isInfinite(check.highest())
                ? "≥ " + text.apply(check.lowest())
                : text.apply(check.lowest()) + " to " + text.apply(check.highest());
    }

    public static TextTable modes(Prediction prediction) {
        return new TextTable(
                List.of("Mode", "Incident power", "Phase"),
                prediction.solution().apertureModes().stream()
                        .map(mode -> List.of(
                                mode.mode().name(),
                                Text.format("%.3f %%", 100 * mode.power()),
                                Text.format(
                                        "%.1f°", Math.toDegrees(mode.amplitude().getArgument()))))
                        .toList());
    }
}
