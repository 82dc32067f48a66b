package org.hornbench.ui.analysis.internal;

import java.nio.file.Files;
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
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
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

    /** A larger file is no sweep that lacks headings, and is not read twice to learn that. */
    private static final long MOST_SNIFFED_BYTES = 4_000_000;

    private final Tasks tasks;
    private final Formats formats;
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
            Optional<Grid> preview,
            Optional<Shown> shown,
            Optional<InputException> problem,
            boolean read,
            String readAs) {}

    /** What the controls held when the work began. */
    private record Asked(
            Request<EfficiencyReport> efficiency,
            Request<ImpedanceReport> impedance,
            int block,
            ReadOptions cells,
            Optional<ReadOptions> plain) {}

    DataEditor(Composite parent, Document document, Tasks tasks, Operations operations, Formats formats) {
        this.tasks = tasks;
        this.formats = formats;
        site = Site.of(parent);
        this.document = document;
        path = document.path().orElseThrow();
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        work = new Background(sash, "Analysing " + document.name());
        Composite left = Widgets.panel(sash, 1, 4);
        block = Widgets.wide(Widgets.choice(left, List.of(), this::changed));
        block.setData("block");
        block.setToolTipText("Which of the patterns or sweeps to draw");
        form = new TaskForm(left, this::changed);
        form.show(
                Stream.concat(
                                TaskForm.parameters(tasks.task(EfficiencyTask.class), List.of("cone", "altitude"))
                                        .stream(),
                                TaskForm.parameters(tasks.task(ImpedanceTask.class), List.of("limit")).stream())
                        .toList(),
                List.of(OTHER));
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
        columns = new ColumnMap(tabs.add("Columns"), tasks.task(EfficiencyTask.class), this::changed);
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
                .with("first-as-is", "yes")
                .with("sweep", block.getSelectionIndex() > 0 ? List.of("" + block.getSelectionIndex()) : List.of());
        var asked = new Asked(
                efficiency, impedance, Math.max(0, block.getSelectionIndex()), columns.cells(), columns.plain());
        work.run(
                150,
                progress -> {
                    Page compared = other.isEmpty()
                            ? new Page("").paragraph("Name a design or other data under Compare with.")
                            : compare(compare, progress);
                    return analyse(asked, compared, progress);
                },
                this::show,
                this::explain);
    }

    private <R extends Report> Request<R> request(Task<R> task) {
        return columns.fill(form.fill(TaskForm.request(task, document)));
    }

    private Optional<Grid> preview(Asked asked) {
        try {
            return Optional.of(Grid.preview(InputFile.open(path, asked.cells), PREVIEW_ROWS));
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
    private Reply analyse(Asked asked, Page compared, Progress progress) {
        List<DataFile> read = new CopyOnWriteArrayList<>();
        Optional<DataFile> sweeps = Optional.empty();
        try {
            sweeps = sniffed(asked);
            if (sweeps.isEmpty()) {
                EfficiencyReport found =
                        asked.efficiency.compute(TaskMonitor.of(progress, file -> read.add((DataFile) file)));
                return reply(
                        asked,
                        read.getFirst(),
                        patterns(found, asked.block, compared, progress),
                        read.getFirst().readAs());
            }
        } catch (InputException e) {
            if (read.isEmpty() || !read.getFirst().data().patterns().isEmpty()) {
                return refusal(asked, e, read.isEmpty());
            }
        }
        try {
            ImpedanceReport found = asked.impedance.compute(TaskMonitor.of(progress));
            return reply(
                    asked,
                    sweeps.orElseGet(read::getFirst),
                    sweeps(found, asked.block, compared, progress),
                    found.readAs());
        } catch (InputException e) {
            return refusal(asked, e, true);
        }
    }

    // The task of patterns would take the frequencies of a table with no headings for angles.
    private Optional<DataFile> sniffed(Asked asked) {
        return asked.plain
                .filter(any -> Files.isRegularFile(path) && path.toFile().length() <= MOST_SNIFFED_BYTES)
                .flatMap(options -> {
                    try {
                        return Optional.of(formats.read(path, options))
                                .filter(file -> file.data().patterns().isEmpty());
                    } catch (InputException e) {
                        if (isPattern(options)) {
                            return Optional.empty();
                        }
                        throw e;
                    }
                });
    }

    private boolean isPattern(ReadOptions options) {
        try {
            return !formats.read(path, options.wanting(ReadOptions.Content.PATTERN))
                    .data()
                    .patterns()
                    .isEmpty();
        } catch (InputException toldAlready) {
            return false;
        }
    }

    private Reply reply(Asked asked, DataFile file, Shown shown, String readAs) {
        return new Reply(
                file.format().equals("table") ? preview(asked) : Optional.empty(),
                Optional.of(shown),
                Optional.empty(),
                true,
                readAs);
    }

    private Reply refusal(Asked asked, InputException problem, boolean unread) {
        boolean ofFile = unread
                && Stream.concat(asked.efficiency.parameters().stream(), asked.impedance.parameters().stream())
                        .noneMatch(each -> !ColumnMap.OPTIONS.contains(each.key()) && each.isBlamedFor(problem));
        return new Reply(preview(asked), Optional.empty(), Optional.of(problem), !ofFile, "");
    }

    // The first choice is all sweeps together.
    private static Shown sweeps(ImpedanceReport all, int chosen, Page compared, Progress progress) {
        List<ReflectionSweep> sweeps = all.sweeps();
        if (sweeps.size() == 1) {
            return new Shown(List.of(all.sweep().label()), List.of(), all.page(progress), compared);
        }
        ImpedanceReport found = chosen == 0 || chosen > sweeps.size()
                ? all
                : new ImpedanceReport(
                        all.source(),
                        sweeps.get(chosen - 1),
                        all.limit(),
                        all.smithRadius(),
                        all.sourceWarnings(),
                        List.of(),
                        all.readAs());
        return new Shown(
                Stream.concat(
                                Stream.of("All " + sweeps.size() + " sweeps"),
                                IntStream.range(0, sweeps.size())
                                        .mapToObj(i ->
                                                (i + 1) + ": " + sweeps.get(i).label()))
                        .toList(),
                List.of(),
                found.page(progress),
                compared);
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
        if (reply.read) {
            columns.showRead(reply.preview, reply.readAs);
        } else {
            columns.showProblem(reply.preview, reply.problem.orElseThrow());
        }
        reply.problem.ifPresent(this::explain);
        if (!reply.read) {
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
