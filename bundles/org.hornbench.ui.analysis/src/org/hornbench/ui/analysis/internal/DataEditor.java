package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.analysis.EfficiencyTask;
import org.hornbench.app.analysis.ImpedanceTask;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.EfficiencyReport;
import org.hornbench.report.ImpedanceReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import org.hornbench.report.figure.BeamFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Maps;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;

/** A file's patterns or sweep, through a list of steps, alone or over a prediction. */
final class DataEditor {
    private static final int PREVIEW_ROWS = 40;
    private static final List<String> CHARTS = List.of("Patterns", "Efficiency", "Map");
    private static final TextParameter OTHER = TextParameter.of(
                    "compare_with", "A design, which is simulated at these frequencies, or other data.")
            .optional();

    private final Tasks tasks;
    private final Site site;
    private final Path path;
    private final Document document;
    private final TaskForm form;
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

    DataEditor(Composite parent, Document document, Tasks tasks, Operations operations) {
        this.tasks = tasks;
        site = Site.of(parent);
        this.document = document;
        path = document.path().orElseThrow();
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        work = new Background(sash, "Analysing " + document.name());
        Composite left = Widgets.panel(sash, 1, 4);
        block = Widgets.wide(Widgets.choice(left, List.of(), this::changed));
        block.setToolTipText("Which of the patterns to draw");
        form = new TaskForm(left, this::changed);
        form.show(TaskForm.parameters(tasks.task(EfficiencyTask.class), List.of("cone", "altitude")), List.of(OTHER));
        ((GridData) left.getChildren()[1].getLayoutData()).grabExcessVerticalSpace = false;
        ((GridData) left.getChildren()[1].getLayoutData()).heightHint = SWT.DEFAULT;
        Widgets.button(
                left,
                "Lay over a prediction…",
                () -> site.chooseFileToOpen().ifPresent(other -> {
                    form.set(OTHER.key(), other.toString());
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
        Request<EfficiencyReport> efficiency =
                request(tasks.task(EfficiencyTask.class)).with("step", steps.texts());
        Request<ImpedanceReport> impedance = request(tasks.task(ImpedanceTask.class));
        String other = form.text(OTHER.key()).strip();
        Request<ComparisonReport> compare = request(tasks.task(CompareTask.class))
                .with("step", steps.texts())
                .in(path.resolveSibling(""))
                .with("file", List.of(other, path.toString()))
                .with("first-as-is", "yes");
        int chosen = Math.max(0, block.getSelectionIndex());
        work.run(
                150,
                progress -> {
                    Page compared = other.isEmpty()
                            ? new Page("").paragraph("Name a design or other data under Compare with.")
                            : compare(compare, progress);
                    return analyse(efficiency, impedance, chosen, compared, progress);
                },
                this::show,
                this::explain);
    }

    private <R extends Report> Request<R> request(Task<R> task) {
        return form.fill(TaskForm.request(task, document)).with("columns", columns.headings());
    }

    private Optional<Grid> preview() {
        try {
            return Optional.of(Grid.preview(InputFile.open(path, ReadOptions.DEFAULTS), PREVIEW_ROWS));
        } catch (InputException noTable) {
            return Optional.empty();
        }
    }

    private static Page compare(Request<ComparisonReport> request, Progress progress) {
        try {
            return request.compute(TaskMonitor.of(progress)).page(progress);
        } catch (InputException e) {
            return new Page("").banner(false, String.valueOf(e.getMessage()));
        }
    }

    // Only reading tells whether the file holds patterns. If it holds a sweep, the other task takes over.
    private Reply analyse(
            Request<EfficiencyReport> efficiency,
            Request<ImpedanceReport> impedance,
            int chosen,
            Page compared,
            Progress progress) {
        List<DataFile> read = new CopyOnWriteArrayList<>();
        Shown shown;
        try {
            EfficiencyReport found = efficiency.compute(TaskMonitor.of(progress, file -> read.add((DataFile) file)));
            shown = patterns(found, chosen, compared, progress);
        } catch (InputException e) {
            if (read.isEmpty() || !read.getFirst().data().patterns().isEmpty()) {
                boolean ofFile =
                        read.isEmpty() && efficiency.parameters().stream().noneMatch(each -> each.isBlamedFor(e));
                return new Reply(preview(), Optional.empty(), Optional.of(e), !ofFile);
            }
            ImpedanceReport found = impedance.compute(TaskMonitor.of(progress));
            shown = new Shown(List.of(found.sweep().label()), List.of(), found.page(progress), compared);
        }
        Optional<Grid> preview = read.getFirst().format().equals("table") ? preview() : Optional.empty();
        return new Reply(preview, Optional.of(shown), Optional.empty(), true);
    }

    private static Shown patterns(EfficiencyReport found, int chosen, Page compared, Progress progress) {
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
            form.clearError();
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

    private void explain(InputException error) {
        InputException problem = form.blame(error);
        rows.values().forEach(row -> row.explain(problem));
        report.explain(problem);
    }
}
