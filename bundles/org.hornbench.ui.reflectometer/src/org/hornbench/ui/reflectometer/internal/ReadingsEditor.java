package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.app.measure.LossTask;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.Grid;
import org.hornbench.formats.TomlText;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Reading;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.MatchFigures;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** A table of readings, and what they give as they are typed. The bench is kept in the file's comments. */
final class ReadingsEditor {
    private static final Map<String, String> SERIES = Map.of("spacers", "spacer_mm", "capped horn", "termination");
    private static final ChoiceParameter KIND = new ChoiceParameter(
            "series",
            "Spacers give the residual; a capped horn gives its loss.",
            List.of("plain", "spacers", "capped horn"));

    private final Tasks tasks;
    private final Document document;
    private final Map<Form, List<Form.Group>> forms = new LinkedHashMap<>();
    private final GridView cells;
    private final FigureRow figures;
    private final TextTableView results;
    private final PageView further;
    private final Tabs tabs;
    private final org.eclipse.swt.widgets.Text remarks;
    private final Background work;
    private Optional<ReadingsResult> reduced = Optional.empty();

    ReadingsEditor(Composite parent, Document document, Tasks tasks) {
        this.tasks = tasks;
        this.document = document;
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        work = new Background(sash, "Reducing " + document.name());
        var left = new SashForm(sash, SWT.VERTICAL);
        var settings = new Tabs(left);
        addForm(settings.add("Bench"), List.of(KIND), BenchSetting.BENCH);
        addForm(settings.add("Calibration"), List.of(), BenchSetting.CORRECTIONS);
        Composite sheet = Widgets.panel(left, 1, 4);
        cells = new GridView(sheet, change -> document.edit(change.apply(grid()).text(), ""), this::showFigures);
        Composite bar = Widgets.bar(sheet, 3);
        Widgets.button(bar, "Paste", cells::paste);
        Widgets.button(
                bar,
                "Remove row",
                () -> document.edit(grid().withoutRow(cells.row()).text(), ""));
        Widgets.button(bar, "Acquire…", () -> acquire(Site.of(parent)))
                .setToolTipText("Plan these readings for instruments");
        remarks = Widgets.notes(left);
        var right = new SashForm(sash, SWT.VERTICAL);
        figures = new FigureRow(right);
        tabs = new Tabs(right);
        results = new TextTableView(tabs.add("Reflections"));
        further = new PageView(tabs.add("Residual and loss"));
        Widgets.remember(sash, "readings", 43, 57);
        Widgets.remember(left, "readings.left", 36, 50, 14);
        Widgets.remember(right, "readings.right", 58, 42);
        document.observe(sash, this::changed);
        Site.of(parent).on(Site.Change.APPEARANCE, sash, this::changed); // for the colour of a suspect's cell
    }

    private void addForm(Composite parent, List<Parameter<?>> own, List<BenchSetting<?>> settings) {
        List<TaskParameter<?>> parameters =
                settings.stream().<TaskParameter<?>>map(BenchSetting::parameter).toList();
        forms.put(
                new Form(parent, (field, text) -> edit(fileKey(field), text)),
                List.of(new Form.Group("", "", own), TaskForm.group(Site.of(parent), parameters, this::name)));
    }

    /** Shows a message under the field that has this key in the file, and under no other. */
    private void blame(String key, String message) {
        forms.keySet()
                .forEach(form -> form.blame(
                        form.fields().stream()
                                .filter(field -> fileKey(field).equals(key))
                                .findFirst(),
                        message));
    }

    /** Returns what the file holds for a field. */
    private static String text(Grid grid, Form.Field field) {
        if (!field.parameter().equals(KIND)) {
            return grid.setting(fileKey(field));
        }
        return SERIES.keySet().stream()
                .filter(kind -> grid.headings().contains(SERIES.get(kind)))
                .findFirst()
                .orElse("");
    }

    /** Returns a message without the name of the editor's own file. */
    private String unplaced(String message) {
        return message.replaceFirst(
                "^" + Pattern.quote(document.path().map(Path::toString).orElse(document.name())) + "(:\\d+)?: ", "");
    }

    private Grid grid() {
        return Grid.ofPlain(document.text())
                .orElseThrow(() ->
                        new InputException("The file is no longer a plain table.", "Close it, and open it again."));
    }

    private static String fileKey(Form.Field field) {
        return fileKey(field.parameter().key());
    }

    private static String fileKey(String key) {
        return BenchSetting.ALL.stream()
                .filter(setting -> setting.parameter().key().equals(key))
                .map(BenchSetting::fileKey)
                .findFirst()
                .orElse(key);
    }

    // A file below the readings' own folder is named from there, so that the two can be moved together.
    private void name(TaskParameter<?> parameter, Path file) {
        Path name = document.path()
                .map(Path::getParent)
                .filter(file::startsWith)
                .map(folder -> folder.relativize(file))
                .orElse(file);
        edit(fileKey(parameter.key()), name.toString());
    }

    private void edit(String key, String text) {
        Grid grid = grid();
        List<String> headings = new ArrayList<>(grid.headings());
        if (key.equals(KIND.key())) {
            headings.removeAll(SERIES.values());
            Optional.ofNullable(SERIES.get(text)).ifPresent(headings::addFirst);
        } else {
            grid = grid.withSetting(key, text);
        }
        if (key.equals(BenchSetting.PROBES.fileKey())
                && headings.contains("p1")) { // a column for each probe, and no reading is dropped
            int count = Math.min(BenchSetting.PROBES.texts(text).size(), Bench.MOST_PROBES);
            Grid before = grid;
            IntStream.rangeClosed(1, count)
                    .mapToObj(i -> "p" + i)
                    .filter(name -> !headings.contains(name))
                    .toList()
                    .forEach(headings::add);
            headings.removeIf(name -> name.matches("p\\d\\d?")
                    && Integer.parseInt(name.substring(1)) > Math.max(3, count)
                    && before.rows().stream()
                            .allMatch(row ->
                                    row.get(before.headings().indexOf(name)).isBlank()));
        }
        document.edit(grid.withHeadings(headings).text(), key);
    }

    private void acquire(Site site) {
        Grid grid = grid();
        String plan = "format = 1\n\n[procedure]\nkind = \"reflectometer\"\nfrequency = \"3.8 GHz\"\ndetectors ="
                + " \"moved\"\n\n"
                + "# Replace the operator by instruments where you have them.\n[instruments.operator]\ndriver ="
                + " \"manual\"\nroles = [\"source\", \"detector\"]\n";
        for (String key : List.of(BenchSetting.GUIDE.fileKey(), BenchSetting.PROBES.fileKey())) {
            plan = new TomlText(plan).with("procedure", TextParameter.of(key, ""), grid.setting(key));
        }
        site.open("range", Document.untitled("bench.range.toml", plan));
    }

    private void changed() {
        reduced = Optional.empty();
        figures.markStale();
        results.markStale();
        further.markStale();
        Grid grid;
        try {
            grid = grid();
        } catch (InputException e) {
            figures.explain(e);
            return;
        }
        forms.forEach((form, fields) -> form.show(fields, field -> text(grid, field)));
        cells.show(grid);
        Request<Report> reflect = TaskForm.request(tasks.task(ReflectTask.class), document);
        Request<LossReport> loss = TaskForm.request(tasks.task(LossTask.class), document);
        work.run(
                100,
                progress -> {
                    if (grid.rows().isEmpty()) {
                        throw new InputException(
                                "There are no readings yet.",
                                "Click a cell and type, or paste from a spreadsheet, or acquire them.");
                    }
                    return ReadingsResult.of(reflect, loss, progress);
                },
                found -> show(grid, found),
                problem -> {
                    blame(problem.key(), problem.problem() + " " + problem.remedy());
                    figures.show(List.of(MatchFigures.smith(Map.of(), OptionalDouble.empty())));
                    results.show(new TextTable(List.of(), List.of()));
                    remarks.setText(unplaced(String.valueOf(problem.getMessage())));
                });
    }

    private void show(Grid grid, ReadingsResult found) {
        reduced = Optional.of(found);
        blame("", "");
        found.entries()
                .forEach(entry -> entry.measurement()
                        .check()
                        .suspects()
                        .forEach(probe -> cells.suspect(entry.observation().line() - grid.line(0), probe)));
        results.show(found.table());
        further.show(found.further()
                .orElse(new Page("")
                        .paragraph(
                                "Choose a series of spacers for the residual VSWR, or a capped horn for its loss.")));
        found.further().ifPresent(page -> tabs.select("Residual and loss"));
        remarks.setText(found.warnings().stream().map(this::unplaced).collect(Collectors.joining("\n")));
        showFigures();
    }

    private void showFigures() {
        reduced.ifPresent(found -> {
            MeasurementRun.Entry chosen = Collections.min(
                    found.entries(),
                    Comparator.comparingInt(
                            entry -> Math.abs(entry.observation().line() - grid().line(cells.row()))));
            Optional<Figure> wave = chosen.observation().reading() instanceof Reading.Probes probes
                    ? BenchFigures.standingWave(found.bench(), probes, chosen.measurement())
                    : Optional.empty();
            figures.show(Stream.concat(wave.stream(), Stream.of(found.smith())).toList());
        });
    }
}
