package org.hornbench.ui.design.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.EchoFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;
import org.hornbench.report.SimulationTables;
import org.hornbench.report.TextTable;
import org.hornbench.report.chart.JudgedFigures;
import org.hornbench.report.chart.Overlay;
import org.hornbench.report.figure.BandFigures;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Cuts;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.study.Prediction;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** The tabs that show a prediction. */
final class ResultTabs {
    private ResultTabs() {}

    static Map<String, Tab> create(Tabs tabs) {
        Map<String, Tab> all = new LinkedHashMap<>();
        ResultTabList.makers().forEach((title, maker) -> all.put(title, maker.apply(tabs.add(title))));
        return all;
    }

    private static BeamAnalysis analysis(Prediction prediction) {
        return prediction
                .analysis()
                .orElseThrow(() ->
                        new InputException("No power reaches the aperture.", "Check for a section below cut-off."));
    }

    static List<Figure> patterns(Result result, Progress progress) {
        Function<BeamAnalysis, List<Figure>> draw = beam -> Stream.concat(
                        Stream.of(JudgedFigures.pattern(beam, result.design().requirements())),
                        BeamFigures.efficiency(beam).stream())
                .toList();
        return withPinned(
                draw.apply(analysis(result.chosen())),
                result.pinnedPrediction()
                        .flatMap(Prediction::analysis)
                        .map(draw)
                        .orElse(List.of()));
    }

    // The pinned curves are dashed, in the colours of those that they stand against.
    private static List<Figure> withPinned(List<Figure> now, List<Figure> pinned) {
        return IntStream.range(0, now.size())
                .mapToObj(i -> i >= pinned.size() ? now.get(i) : Overlay.of(now.get(i), pinned.get(i), 2, ", pinned"))
                .toList();
    }

    static List<Figure> match(Result result, Progress progress) {
        Map<String, List<Reflection>> sweeps = new LinkedHashMap<>();
        sweeps.put(result.pinned().isPresent() ? "Now" : "", result.simulation().reflections());
        result.pinned().ifPresent(old -> sweeps.put("Pinned", old.reflections()));
        return List.of(
                MatchFigures.smith(sweeps, OptionalDouble.empty()),
                JudgedFigures.s11(sweeps, result.design().requirements().limit(Requirement.VSWR)),
                MatchFigures.vswr(sweeps, result.design().requirements().limit(Requirement.VSWR)));
    }

    static List<Figure> band(Result result, Progress progress) {
        if (result.simulation().predictions().size() == 1) {
            throw new InputException("There is only one frequency.", "Give a sweep, such as 3.7 GHz:4 GHz:7.");
        }
        return BandFigures.of(result.simulation());
    }

    static Tab aperture(Composite parent) {
        Composite bar = Widgets.bar(parent, 1);
        List<ApertureCurve> measured = new CopyOnWriteArrayList<>();
        var tab = new FigureTab(
                parent,
                "Aperture field",
                () -> (result, progress) -> FieldFigures.aperture(
                        result.chosen().solution(), result.design().geometry(), measured));
        echoButton(bar, measured, tab::again);
        return tab;
    }

    /** Adds a button that reads a file of echoes into a list. */
    static void echoButton(Composite bar, List<ApertureCurve> measured, Runnable then) {
        Widgets.button(
                bar,
                "Measured echoes…",
                () -> Site.of(bar).chooseFileToOpen().ifPresent(path -> {
                    EchoFile file = EchoFile.read(path, ReadOptions.DEFAULTS);
                    measured.clear();
                    measured.addAll(file.curves());
                    Site.of(bar).showStatus(String.join(" ", file.warnings()));
                    then.run();
                }));
    }

    static Tab nearField(Composite parent) {
        Composite bar = Widgets.bar(parent, 4);
        Widgets.label(bar, "Range");
        var distance = Widgets.entry(bar, "three times the aperture's size, unless given", () -> {});
        Widgets.label(bar, "from the");
        Combo pivot = Widgets.choice(bar, List.of("aperture", "apex"), () -> {});
        var tab = new FigureTab(parent, "Near field", () -> {
            String typed = distance.getText();
            String about = pivot.getText();
            return (result, progress) -> near(result, typed, about, progress);
        });
        distance.addListener(SWT.Modify, event -> tab.again());
        pivot.addListener(SWT.Selection, event -> tab.again());
        return tab;
    }

    private static List<Figure> near(Result result, String typed, String pivot, Progress progress) {
        Geometry geometry = result.design().geometry();
        Range range = Range.of(
                typed.isBlank()
                        ? 6 * geometry.farthestRimM() + Range.of(1, pivot).behindM(geometry)
                        : Dimension.LENGTH.parse(typed),
                pivot);
        BeamAnalysis far = analysis(result.chosen());
        Pattern pattern =
                NearField.of(result.chosen().solution(), geometry).orElseThrow().pattern(range, progress);
        List<Figure> overlays = BeamFigures.overlays(
                List.of("Near", "Far"), List.of(BeamAnalysis.of(pattern, BeamOptions.DEFAULTS), far));
        // A pattern at a finite range has no directivity, so these offer no dBi.
        return List.of(
                overlays.get(0).withCuts(Cuts.NONE),
                overlays.get(1).withCuts(Cuts.NONE),
                overlays.getLast(),
                FieldFigures.phasePattern(pattern, range.describe()));
    }

    static Tab figures(Composite parent) {
        var table = new TextTableView(parent);
        return new Tab() {
            @Override
            public void show(Result result) {
                TextTable figures = SimulationTables.figures(
                        Stream.concat(Stream.of(result.chosen()), result.pinnedPrediction().stream())
                                .toList());
                List<String> headings = figures.headings();
                table.show(
                        headings.size() < 3
                                ? figures
                                : new TextTable(
                                        List.of(headings.get(0), headings.get(1), headings.get(2) + ", pinned"),
                                        figures.rows()));
            }

            @Override
            public void markStale() {
                table.markStale();
            }
        };
    }
}
