package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Maps;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.Widgets;

/** A file's patterns or sweep, through a list of steps, alone or over a prediction. */
@SuppressWarnings("deprecation")
final class DataEditor {
    private static final int PREVIEW_ROWS = 40;
    private static final List<String> CHARTS = List.of("Patterns", "Efficiency", "Map");
    private static final List<TextParameter> FIELDS = List.of(
            TextParameter.of("cones", "Half-angles in degrees at which to give the efficiency, such as 10, 25.")
                    .optional(),
            TextParameter.of("altitude", "Gives the footprint from this height, such as 700 km.")
                    .optional(),
            TextParameter.of("compare_with", "A design, which is simulated at these frequencies, or other data.")
                    .optional());

    private final Formats formats;
    private final Catalog catalog;
    private final Operations operations;
    private final Site site;
    private final Path path;
    private final Map<String, String> typed = new HashMap<>();
    private final StepList steps;
    private final Combo block;
    private final Tabs tabs;
    private final Map<String, FigureRow> rows = new HashMap<>();
    private final PageView report;
    private final PageView comparison;
    private final ColumnMap columns;
    private final Background work;

    /** What the tabs show; a row of figures for each of {@link #CHARTS}. */
    private record Shown(List<String> blocks, List<List<Figure>> figures, Page report, Page comparison) {}

    private record Reply(
            Optional<Grid> preview, Optional<Shown> shown, Optional<InputException> problem, boolean read) {}

    DataEditor(Composite parent, Document document, Formats formats, Catalog catalog, Operations operations) {
        this.formats = formats;
        this.catalog = catalog;
        this.operations = operations;
        site = Site.of(parent);
        path = document.path().orElseThrow();
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        work = new Background(sash, "Analysing " + document.name());
        Composite left = Widgets.panel(sash, 1, 4);
        block = Widgets.wide(Widgets.choice(left, List.of(), this::changed));
        block.setToolTipText("Which of the patterns to draw");
        var form = new Form(left, (field, text) -> {
            typed.put(field.parameter().key(), text);
            changed();
        });
        Runnable fill = () -> form.show(
                List.of(new Form.Group("", "", FIELDS)),
                field -> typed.getOrDefault(field.parameter().key(), ""));
        fill.run();
        ((GridData) left.getChildren()[1].getLayoutData()).grabExcessVerticalSpace = false;
        ((GridData) left.getChildren()[1].getLayoutData()).heightHint = SWT.DEFAULT;
        Widgets.button(
                left,
                "Lay over a prediction…",
                () -> site.chooseFileToOpen().ifPresent(other -> {
                    typed.put("compare_with", other.toString());
                    fill.run();
                    changed();
                    select("Comparison");
                }));
        steps = new StepList(left, operations, this::changed);
        tabs = new Tabs(sash);
        CHARTS.forEach(name -> rows.put(name, new FigureRow(tabs.add(name))));
        report = new PageView(tabs.add("Report"));
        comparison = new PageView(tabs.add("Comparison"));
        columns = new ColumnMap(tabs.add("Columns"), this::changed);
        Widgets.remember(sash, "data", 25, 75);
        site.on(Site.Change.PLUGINS, sash, this::changed);
        document.observe(sash, this::changed);
    }

    private void select(String tab) {
        tabs.select(tab);
    }

    private void changed() {
        rows.values().forEach(FigureRow::markStale);
        report.markStale();
        comparison.markStale();
        ReadOptions options = ReadOptions.DEFAULTS.withColumns(columns.headings());
        List<String> texts = steps.texts();
        Map<String, String> fields = Map.copyOf(typed);
        int chosen = Math.max(0, block.getSelectionIndex());
        work.run(
                150,
                progress -> {
                    Optional<DataFile> file = Optional.empty();
                    try {
                        file = Optional.of(formats.read(path, options));
                        List<Step> parsed =
                                texts.stream().map(operations::parse).toList();
                        Shown shown = analyse(
                                file.get(),
                                parsed,
                                fields,
                                chosen,
                                compare(file.get(), parsed, fields, formats, catalog, progress),
                                progress);
                        return new Reply(
                                file.get().format().equals("table") ? preview() : Optional.empty(),
                                Optional.of(shown),
                                Optional.empty(),
                                true);
                    } catch (InputException e) {
                        return new Reply(preview(), Optional.empty(), Optional.of(e), file.isPresent());
                    }
                },
                this::show,
                this::explain);
    }

    private Optional<Grid> preview() {
        try {
            return Optional.of(Grid.preview(InputFile.open(path, ReadOptions.DEFAULTS), PREVIEW_ROWS));
        } catch (InputException noTable) {
            return Optional.empty();
        }
    }

    private static BeamOptions options(Map<String, String> fields) {
        return BeamOptions.ofCones(
                Arrays.stream(fields.getOrDefault("cones", "").split(","))
                        .filter(text -> !text.isBlank())
                        .map(text -> Dimension.ANGLE.parse(text.matches(".*[\\d.]\\s*") ? text + " deg" : text))
                        .toList());
    }

    private Page compare(
            DataFile file,
            List<Step> parsed,
            Map<String, String> fields,
            Formats formats,
            Catalog catalog,
            Progress progress) {
        String other = fields.getOrDefault("compare_with", "").strip();
        try {
            return other.isEmpty()
                    ? new Page("").paragraph("Name a design or other data under Compare with.")
                    : ComparisonReport.of(
                                    List.of(path.resolveSibling(other), path),
                                    ReadOptions.DEFAULTS,
                                    catalog,
                                    each -> each.equals(path)
                                            ? file.processed(parsed)
                                            : formats.read(each, ReadOptions.DEFAULTS),
                                    OptionalDouble.empty(),
                                    options(fields),
                                    progress)
                            .page(progress);
        } catch (InputException e) {
            return new Page("").banner(false, String.valueOf(e.getMessage()));
        }
    }

    private Shown analyse(
            DataFile file,
            List<Step> parsed,
            Map<String, String> fields,
            int chosen,
            Page compared,
            Progress progress) {
        if (file.data().patterns().isEmpty()) {
            OptionalDouble limit = Requirements.DEFAULTS.limit(Requirement.VSWR);
            return new Shown(
                    List.of(file.sweep().label()),
                    List.of(),
                    new ImpedanceReport(
                                    path.toString(),
                                    file.sweep(),
                                    limit.orElseThrow(),
                                    OptionalDouble.empty(),
                                    file.warnings())
                            .page(progress),
                    compared);
        }
        OptionalDouble altitude = Stream.of(fields.getOrDefault("altitude", ""))
                .filter(text -> !text.isBlank())
                .mapToDouble(Dimension.LENGTH::parse)
                .findFirst();
        EfficiencyReport found =
                EfficiencyReport.of(List.of(file), parsed, options(fields).withUncertainty(), altitude, progress);
        BeamAnalysis beam = found.patterns()
                .get(Math.min(chosen, found.patterns().size() - 1))
                .analysis();
        return new Shown(
                IntStream.range(0, found.patterns().size())
                        .mapToObj(i -> "Pattern " + (i + 1) + "  "
                                + found.patterns().get(i).detail())
                        .toList(),
                List.of(
                        List.of(BeamFigures.patterns(beam), BeamFigures.polar(beam)),
                        Stream.of(BeamFigures.efficiency(beam), BeamFigures.average(beam), BeamFigures.axialRatio(beam))
                                .flatMap(Optional::stream)
                                .toList(),
                        List.of(Maps.sphere(beam.pattern()))),
                found.page(progress),
                compared);
    }

    private void show(Reply reply) {
        columns.show(
                reply.preview,
                reply.problem
                        .filter(problem -> !reply.read)
                        .map(problem ->
                                problem.problem() + " Choose a meaning for each column; a dash passes one over.")
                        .orElse(
                                reply.preview.isPresent()
                                        ? "The columns are understood. Change a meaning if one is wrong."
                                        : "This format names its own columns."),
                !reply.read);
        reply.problem.ifPresent(this::explain);
        if (!reply.read && reply.preview.isPresent()) {
            select("Columns");
        }
        reply.shown.ifPresent(shown -> {
            Widgets.offer(block, shown.blocks);
            for (int i = 0; i < CHARTS.size(); i++) {
                if (i < shown.figures.size() && !shown.figures.get(i).isEmpty()) {
                    rows.get(CHARTS.get(i)).show(shown.figures.get(i));
                } else {
                    rows.get(CHARTS.get(i))
                            .explain(new InputException(
                                    "These data do not give this.", "The report says what they do."));
                }
            }
            report.show(shown.report);
            comparison.show(shown.comparison);
            if (shown.figures.isEmpty() && CHARTS.contains(tabs.selected())) {
                select("Report");
            }
        });
    }

    private void explain(InputException problem) {
        rows.values().forEach(row -> row.explain(problem));
        report.explain(problem);
    }
}
