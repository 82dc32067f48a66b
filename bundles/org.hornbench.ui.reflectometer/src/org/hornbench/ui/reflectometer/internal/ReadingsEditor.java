package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.BenchSetting;
import org.hornbench.app.measure.LossTask;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.BoundForm;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Problem;
import org.hornbench.ui.kit.GuideFields;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.SidePanel;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A table of readings, and what they give as they are typed. The bench is kept in the file's comments. */
final class ReadingsEditor {
    private static final String READINGS = "Readings";
    private static final String FURTHER = "Residual and loss";
    private static final Pattern LINES = Pattern.compile("^Lines? (\\d+)");
    private static final Pattern COLUMN = Pattern.compile("[Cc]olumn \\d+ \\(\"([^\"]*)\"\\)");
    private static final int WARNINGS_SHOWN = 2;

    private final Tasks tasks;
    private final Site site;
    private final Document document;
    private final SheetDocument sheet;
    private final EditorContext context;
    private final SashForm sash;
    private final BenchForms forms;
    private final ProbeTable probes;
    private final Tabs tabs;
    private final ReadingsPage page;
    private final PageView further;
    private final Label summary;
    private final Label remarks;
    private final Background reflecting;
    private final Background findingLoss;
    private final Background exporting;

    ReadingsEditor(Composite parent, Document document, Tasks tasks) {
        this.tasks = tasks;
        this.document = document;
        site = Site.of(parent);
        context = site.context(document);
        sheet = new SheetDocument(document, site);
        sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        reflecting = new Background(sash, "Reducing " + document.name());
        findingLoss = new Background(sash, "Finding the loss");
        exporting = new Background(sash, "Writing the report");
        var left = new SashForm(sash, SWT.VERTICAL);
        forms = new BenchForms(left, sheet);
        probes = new ProbeTable(Widgets.panel(left, 1, 6), sheet, this::advise);
        Composite right = Widgets.panel(sash, 1, 0);
        tabs = new Tabs(right);
        SequencedMap<String, Runnable> commands = new LinkedHashMap<>();
        commands.put(
                "Import…",
                () -> new ImportDialog(site, tasks.task(ReflectTask.class), document.name(), bench()).open());
        commands.put("Acquire…", this::acquire);
        commands.put("Export…", () -> export(sheet.layout().has("termination") ? LossTask.class : ReflectTask.class));
        page = new ReadingsPage(tabs.add(READINGS), sheet, context, commands);
        Composite furtherPage = tabs.add(FURTHER);
        further = new PageView(furtherPage);
        Composite foot = Widgets.wide(Widgets.panel(right, 1, 4));
        summary = Widgets.wide(Widgets.label(foot, ""));
        remarks = Widgets.wide(Widgets.label(foot, ""));
        SidePanel.hold(sash, "readings", 18);
        Widgets.remember(left, "readings.bench", 48, 52);
        Help.topic(sash, "reflectometer.md#in-the-window");
        Help.topic(furtherPage, "reflectometer.md#resistive-loss");
        offer();
        document.observe(sash, this::changed);
    }

    private void offer() {
        context.offerTask("reflect", () -> tabs.select(READINGS));
        context.offerTask("loss", () -> tabs.select(FURTHER));
        context.offerExport("Reflections: Report, Touchstone and Table…", () -> export(ReflectTask.class));
        context.offerExport("Resistive Loss: Report and Table…", () -> export(LossTask.class));
        document.onSaveAs(
                document.name(),
                (text, target) -> Sheet.of(text)
                        .map(saved -> {
                            Sheet moved = saved;
                            for (BenchSetting<?> setting : BenchForms.FILES) {
                                String name = BoundForm.movedName(document, saved.setting(setting), target);
                                moved = name.equals(saved.setting(setting)) ? moved : moved.withSetting(setting, name);
                            }
                            return moved.text();
                        })
                        .orElse(text));
    }

    private void export(Class<? extends Task<?>> type) {
        Task<?> task = tasks.task(type);
        Request<?> request = TaskForm.request(task, document);
        // The user names a folder, which is made.
        site.chooseFileToSave(document.name().replaceFirst("\\.\\w+$", "") + "-" + task.id() + "-report")
                .ifPresent(folder -> exporting.run(
                        0,
                        progress -> request.with("out", folder.toString()).run(TaskMonitor.of(progress)),
                        written -> site.showStatus("The report and its data are in " + folder + "."),
                        problem -> Widgets.tell(summary, problem)));
    }

    /** Returns the settings that are stated, by their keys, with files named so that any document finds them. */
    private Map<String, String> bench() {
        Map<String, String> stated = new LinkedHashMap<>();
        for (BenchSetting<?> setting : BenchSetting.ALL) {
            String text = sheet.sheet().setting(setting);
            if (!text.isEmpty()) {
                stated.put(
                        setting.fileKey(),
                        document.path()
                                .filter(path -> BenchForms.FILES.contains(setting))
                                .map(path -> path.resolveSibling(text).toString())
                                .orElse(text));
            }
        }
        return stated;
    }

    private void advise() {
        Request<Report> request = Request.of(tasks.task(ReflectTask.class))
                .with("guide", sheet.sheet().setting(BenchSetting.GUIDE));
        new SpacingDialog(
                        site.shell(),
                        request,
                        sheet.sheet().size() == 0 ? Optional.of(probes::space) : Optional.empty())
                .open();
    }

    private void acquire() {
        boolean capped = sheet.layout().has("termination");
        String plan = """
                format = 1

                [procedure]
                kind = "%s"
                frequency = "3.8 GHz"
                detectors = "moved"

                # Replace the operator by instruments where you have them.
                [instruments.operator]
                driver = 'manual'
                roles = ["source", "detector"%s]
                """;
        plan = org.hornbench.core.Text.format(
                plan, capped ? "null-search" : "reflectometer", capped ? ", \"attenuator\"" : "");
        for (BenchSetting<?> setting : List.of(BenchSetting.GUIDE, BenchSetting.PROBES)) {
            plan = new TomlText(plan)
                    .with(
                            "procedure",
                            TextParameter.of(setting.fileKey(), ""),
                            sheet.sheet().setting(setting));
        }
        site.open("range", Document.untitled("bench.range.toml", plan));
    }

    private void changed() {
        reflecting.drop();
        findingLoss.drop();
        further.markStale();
        context.setProblems(FURTHER, List.of());
        Layout layout;
        try {
            layout = sheet.layout();
        } catch (InputException e) {
            sash.setEnabled(false);
            say("", List.of(Problem.of(e, () -> {})));
            return;
        }
        sash.setEnabled(true);
        forms.refresh();
        probes.show(List.of());
        page.changed();
        outline();
        if (sheet.sheet().size() == 0) {
            showNone("There are no readings yet. Type them into the table, paste them from a spreadsheet, "
                    + "or acquire them.");
        } else if (layout.hasPhase()) {
            Request<Report> reflect = TaskForm.request(tasks.task(ReflectTask.class), document);
            reflecting.run(100, progress -> ReadingsResult.of(reflect, progress), this::show, this::fail);
        } else {
            showNone("These readings have no phase. They serve for the loss of a capped horn.");
            findLoss();
        }
    }

    private void outline() {
        List<EditorContext.Property> bench = BenchSetting.ALL.stream()
                .filter(setting -> !sheet.sheet().setting(setting).isEmpty())
                .map(setting -> new EditorContext.Property(
                        setting.parameter().label(), sheet.sheet().setting(setting)))
                .toList();
        context.setOutline(List.of(
                new EditorContext.Item("Bench", bench, List.of(), () -> forms.reveal("Bench")),
                new EditorContext.Item("Calibration", List.of(), List.of(), () -> forms.reveal("Calibration")),
                new EditorContext.Item(
                        READINGS,
                        sheet.sheet().remarks().stream()
                                .map(text -> new EditorContext.Property("Note", text))
                                .toList(),
                        List.of(),
                        () -> tabs.select(READINGS)),
                new EditorContext.Item(FURTHER, List.of(), List.of(), () -> tabs.select(FURTHER))));
    }

    private void showNone(String reason) {
        forms.blame("", "");
        page.show(Optional.empty());
        further.show(guidance());
        say(reason, List.of());
    }

    private static Page guidance() {
        return new Page("")
                .heading("Residual reflection")
                .paragraph("On the Bench tab, set Measuring to “Residual VSWR”, and read one load "
                        + "behind three or more spacers. The circle that they trace gives the probe "
                        + "section's own reflection.")
                .heading("Resistive loss")
                .paragraph("Set Measuring to “Capped-horn loss”. Under Termination, write “short” for "
                        + "the rows of the shorted guide, and any other name for each cap on the horn.");
    }

    private void show(ReadingsResult found) {
        forms.blame("", "");
        page.show(Optional.of(found));
        probes.show(found.report().detectors());
        Optional<TextTable> residuals = found.report().residualTable();
        say(
                found.summary()
                        + (residuals.isPresent() ? " The residual is under “" + FURTHER + "”." : "")
                        + (found.report().removed().isEmpty() ? "" : " The probe section's residual is removed."),
                found.warnings().stream().map(this::warning).toList());
        if (sheet.layout().has("termination")) {
            findLoss();
        } else {
            further.show(residuals
                    .map(table -> new Page("")
                            .heading("Residual reflection")
                            .table(table)
                            .figure(found.smith()))
                    .orElseGet(ReadingsEditor::guidance));
        }
    }

    private record Loss(LossReport report, Page page) {}

    private void findLoss() {
        Request<LossReport> request = TaskForm.request(tasks.task(LossTask.class), document);
        findingLoss.run(
                100,
                progress -> {
                    LossReport report = request.compute(TaskMonitor.of(progress));
                    return new Loss(report, report.page(progress));
                },
                loss -> {
                    further.show(loss.page);
                    ResistiveLoss.Summary result = loss.report.loss().result();

                    say(
                            org.hornbench.core.Text.format(
                                    "The horn's one-way loss is %.4f ± %.4f dB; see “%s”.",
                                    result.lossDb(), result.spreadDb(), FURTHER),
                            loss.report.warnings().stream().map(this::warning).toList());
                },
                problem -> {
                    Problem shown = error(problem);
                    further.explain(new InputException(shown.message(), ""));
                    context.setProblems(FURTHER, List.of(shown));
                    Widgets.say(remarks, "No loss yet. " + shown.message(), true);
                    Widgets.reveal(remarks, true);
                });
    }

    private void fail(InputException problem) {
        page.show(Optional.empty());
        Problem shown = error(problem);
        further.explain(new InputException(shown.message(), ""));
        say("There is no result.", List.of(shown));
    }

    private String ownName() {
        return document.path().map(Path::toString).orElse(document.name());
    }

    /** Shows an error at its field, and returns it in the window's words. */
    private Problem error(InputException problem) {
        String message = worded(GuideFields.explain(problem));
        if (problem.key().equals(BenchSetting.PROBES.fileKey())
                && problem.remedy().contains("as in")) {
            message = problem.problem() + " Give each its distance in the table of probes.";
        }
        String key = problem.key();
        int row = sheet.sheet().row(problem.line());
        if (!problem.source().equals(ownName()) && !problem.source().isEmpty()) {
            message = problem.source() + (problem.line() > 0 ? ", line " + problem.line() : "") + ": " + message;
            key = BenchForms.FILES.stream()
                    .filter(setting -> !sheet.sheet().setting(setting).isEmpty()
                            && problem.source().endsWith(sheet.sheet().setting(setting)))
                    .map(BenchSetting::fileKey)
                    .findFirst()
                    .orElse("");
        } else if (row >= 0) {
            return new Problem(true, "Line " + problem.line() + ": " + message, problem.line(), () -> reveal(row));
        }
        probes.blame(key, message);
        return new Problem(true, message, 0, forms.blame(key, message));
    }

    /** Returns a warning that leads to the first line that it names. */
    private Problem warning(String text) {
        String message = worded(text.replaceFirst("^" + Pattern.quote(ownName()) + "(:\\d+)?: ", ""));
        Matcher lines = LINES.matcher(message);
        if (!lines.find()) {
            return Problem.warning(message);
        }
        int line = Integer.parseInt(lines.group(1));
        return new Problem(false, message, line, () -> reveal(sheet.sheet().row(line)));
    }

    /** Returns a message with each column under the title that the table gives it. */
    private static String worded(String message) {
        return COLUMN.matcher(Wording.of(message))
                .replaceAll(column ->
                        Matcher.quoteReplacement(Heading.of(column.group(1)).title()))
                .replace(", with its unit in the heading", "");
    }

    private void reveal(int row) {
        tabs.select(READINGS);
        page.reveal(row);
    }

    private void say(String state, List<Problem> problems) {
        context.setProblems(READINGS, problems);
        // The file's own first remark says, among other things, if its readings are simulated.
        String note = !sash.getEnabled()
                ? ""
                : sheet.sheet().remarks().stream()
                        .findFirst()
                        .map(text -> text.replaceFirst("(?<=\\S)[:.]( .*)?$", ""))
                        .map(text ->
                                "  The file says: “" + (text.length() > 50 ? text.substring(0, 50) + "…" : text) + "”.")
                        .orElse("");
        Widgets.say(summary, state + note, false);
        String more = problems.size() > WARNINGS_SHOWN
                ? " (" + (problems.size() - WARNINGS_SHOWN) + " more in Problems)"
                : "";
        Widgets.say(
                remarks,
                problems.stream()
                        .limit(WARNINGS_SHOWN)
                        .map(Problem::message)
                        .collect(Collectors.joining(" ", "", more)),
                true);
        Widgets.reveal(remarks, !problems.isEmpty());
    }
}
