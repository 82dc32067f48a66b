package org.hornbench.ui.range.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.TomlText;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Procedures;
import org.hornbench.report.Page;
import org.hornbench.report.RecordingReport;
import org.hornbench.report.RehearsalReport;
import org.hornbench.report.Report;
import org.hornbench.report.TableReport;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.EditorContext;
import org.hornbench.ui.kit.EditorContext.Problem;
import org.hornbench.ui.kit.GuideFields;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.SidePanel;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** A range file's forms, beside the controls, the live chart and the result of its measurement. */
final class RangeEditor {
    private static final String PLAN = "Plan";
    private static final String INSTRUMENTS = "Instruments";
    private static final String LIVE = "Live";
    private static final String RESULT = "Result";

    private final Tasks tasks;
    private final Drivers drivers;
    private final Procedures procedures;
    private final Site site;
    private final Document document;
    private final EditorContext context;
    private final RangeText text;
    private final Tabs inputs;
    private final ProcedureForm plan;
    private final InstrumentsPanel instruments;
    private final RunBar bar;
    private final Prompts prompts;
    private final Tabs outputs;
    private final LivePage livePage;
    private final PageView result;
    private final WireLog log;
    private final Background reading;
    private final Background running;
    private Optional<RangeFile> file = Optional.empty();
    /** The run on the chart, and the same while it records. */
    private Optional<Live> shown = Optional.empty();

    private Optional<Live> recording = Optional.empty();

    private record Finished(Outcome outcome, Page page, List<String> warnings) {}

    RangeEditor(Composite parent, Document document, Drivers drivers, Procedures procedures, Tasks tasks) {
        this.tasks = tasks;
        this.drivers = drivers;
        this.procedures = procedures;
        this.document = document;
        site = Site.of(parent);
        context = site.context(document);
        text = new RangeText(document);
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        reading = new Background(sash, "Checking " + document.name());
        running = new Background(sash, "Measuring");
        inputs = new Tabs(sash);
        plan = new ProcedureForm(inputs.add(PLAN), text, procedures);
        instruments = new InstrumentsPanel(inputs.add(INSTRUMENTS), text, drivers, this::identify);
        SourceView.create(inputs.add("Source"), document);
        Composite right = Widgets.panel(sash, 1, 4);
        bar = new RunBar(right, document, this::press, this::enable);
        prompts = new Prompts(right);
        var rows = Widgets.fill(new SashForm(right, SWT.VERTICAL));
        outputs = new Tabs(rows);
        livePage = new LivePage(outputs.add(LIVE), document, tasks);
        result = new PageView(outputs.add(RESULT));
        result.show(new Page("").paragraph("The result appears here when a recording ends."));
        log = new WireLog(Widgets.panel(rows, 1, 2));
        SidePanel.hold(sash, "range", 22);
        Widgets.remember(rows, "range.log", 80, 20);
        Help.topic(sash, "measuring.md#in-the-window");
        context.offerTask("record", () -> outputs.select(LIVE));
        document.onSaveAs(document.name(), (before, target) -> text.moved(before, target, drivers));
        Widgets.every(sash, 250, this::showProgress);
        site.on(Site.Change.PLUGINS, sash, this::changed);
        document.observe(sash, this::changed);
    }

    static boolean simulates(RangeFile range) {
        return range.plan().stations().stream()
                .anyMatch(station -> station.driver().simulates());
    }

    private void changed() {
        Supplier<InputFile> snapshot = document.snapshot();
        file = Optional.empty();
        if (text.toml().isValid()) {
            plan.refresh();
            instruments.refresh();
        }
        enable();
        reading.run(100, progress -> RangeFile.read(snapshot.get(), drivers, procedures), this::accept, this::fail);
    }

    private void accept(RangeFile range) {
        file = Optional.of(range);
        clearError();
        context.setProblems(
                "file", range.warnings().stream().map(Problem::warning).toList());
        outline(range.plan());
        if (!running.isRunning()) {
            // Samples of another plan must not stand in front of this one's prediction.
            show(shown.filter(run -> run.samples() > 0
                            && run.range.plan().values().equals(range.plan().values()))
                    .orElseGet(() -> new Live(range, log)));
            bar.markSimulated(simulates(range));
            instruments.showStates(name -> "not tested");
            bar.say(
                    canResume()
                            ? "The folder holds an unfinished recording. Resume takes the samples that are missing."
                            : "Ready. Rehearse checks the plan and moves nothing; Start records.",
                    false);
        }
        enable();
    }

    private void show(Live run) {
        shown = Optional.of(run);
        livePage.show(run);
    }

    private void outline(Plan read) {
        Function<Values, List<EditorContext.Property>> properties = values -> values.describe().entrySet().stream()
                .map(value -> new EditorContext.Property(RangeText.name(value.getKey()), value.getValue()))
                .toList();
        var procedure = new EditorContext.Item(
                read.procedure().label(), properties.apply(read.values()), List.of(), () -> inputs.select(PLAN));
        List<EditorContext.Item> stations = read.stations().stream()
                .map(station -> new EditorContext.Item(
                        station.name() + ": " + station.driver().label(),
                        properties.apply(station.settings()),
                        List.of(),
                        () -> reveal(station.name())))
                .toList();
        context.setOutline(List.of(
                procedure, new EditorContext.Item(INSTRUMENTS, List.of(), stations, () -> inputs.select(INSTRUMENTS))));
        context.select(procedure);
    }

    private void reveal(String instrument) {
        inputs.select(INSTRUMENTS);
        instruments.select(instrument);
    }

    private boolean canResume() {
        return RecordingFolder.isOne(bar.folder()) && !RecordingFolder.isFinished(bar.folder());
    }

    private void enable() {
        boolean busy = running.isRunning();
        boolean ready = !busy && file.isPresent();
        boolean paused = recording.filter(Live::isPaused).isPresent();
        bar.enable(
                command -> switch (command) {
                    case REHEARSE, START -> ready;
                    case PAUSE -> recording.isPresent() && !paused;
                    case STOP -> busy;
                    case RESUME -> paused || ready && canResume();
                },
                busy);
        plan.form.setEnabled(!busy && text.toml().isValid());
        instruments.enable(!busy && text.toml().isValid(), ready);
    }

    private void press(RunBar.Command command) {
        switch (command) {
            case REHEARSE -> rehearse();
            case START -> record(bar.freshFolder(), false);
            case PAUSE -> recording.ifPresent(run -> run.pause(true));
            case STOP -> running.stop();
            default -> recording.ifPresentOrElse(run -> run.pause(false), () -> record(bar.folder(), true));
        }
        showProgress();
        enable();
    }

    private void showProgress() {
        recording.ifPresent(run -> {
            bar.showProgress(OptionalDouble.of(run.done()));
            bar.say(
                    run.isPaused()
                            ? "Paused at sample " + run.samples() + ". The source stays on."
                            : prompts.isWaiting()
                                    ? "Waiting for you, after " + run.samples() + " samples."
                                    : run.samples() == 0
                                            ? "Connecting, and checking the plan…"
                                            : "Recording: " + run.describe() + ".",
                    false);
        });
    }

    private void clearError() {
        plan.form.clearError();
        instruments.form.clearError();
        context.setProblems("run", List.of());
    }

    /** Shows an error at its field, above the chart and among the problems. */
    private void fail(InputException problem) {
        clearError();
        String words = FrequencyFields.explain(problem).orElse(GuideFields.explain(problem));
        String key = problem.key().replaceFirst(".*\\.", "");
        Optional<String> instrument = instrumentOf(problem);
        Runnable reveal = () ->
                inputs.select(!text.toml().isValid() ? "Source" : key.equals(Plan.ROLES_KEY) ? INSTRUMENTS : PLAN);
        if (instrument.isPresent()) {
            if (instrument.get().equals(instruments.selected())) {
                instruments.form.blame(key, words);
            }
            words = instruments.form.worded(key, words);
            words = words.startsWith(instrument.get() + ":") ? words : instrument.get() + ": " + words;
            reveal = () -> reveal(instrument.get());
        } else {
            plan.form.blame(key, words);
            words = plan.form.worded(key, words);
        }
        boolean own =
                problem.source().equals(document.path().map(Path::toString).orElse(document.name()));
        words = own || problem.source().isEmpty() ? words : problem.source() + ": " + words;
        context.setProblems("run", List.of(new Problem(true, words, own ? problem.line() : 0, reveal)));
        bar.say(words, true);
        enable();
    }

    /** Returns the instrument that an error names, or on whose lines it stands. */
    private Optional<String> instrumentOf(InputException problem) {
        TomlText toml = text.toml();
        return toml.keys(RangeText.INSTRUMENTS).stream()
                .filter(name -> {
                    String section = RangeText.INSTRUMENTS + "." + name;
                    return problem.problem().startsWith(name + ":")
                            || problem.key().startsWith(section + ".")
                            || problem.line() > 0
                                    && !problem.key().equals(Plan.ROLES_KEY)
                                    && toml.keys(section).stream()
                                            .anyMatch(key -> toml.line(section, RangeText.key(key)) == problem.line());
                })
                .findFirst();
    }

    private Request<Report> request() {
        return TaskForm.request(tasks.task(RecordTask.class), document);
    }

    private <T> void run(Live run, Function<TaskMonitor, T> work, Consumer<T> done) {
        clearError();
        running.run(
                0,
                progress -> work.apply(run.monitor(progress, prompts.operator(progress))),
                outcome -> {
                    ended();
                    done.accept(outcome);
                },
                problem -> {
                    ended();
                    instruments.showStates(name -> problem.problem().startsWith(name + ":") ? "failed" : "closed");
                    String kept = run.samples() == 0
                            ? ""
                            : " The " + run.samples() + " samples so far are safe, and Resume carries on.";
                    if (problem.problem().equals("Stopped.")) {
                        bar.say("Stopped." + kept, false);
                    } else if (kept.isEmpty()) {
                        fail(problem);
                    } else {
                        fail(new InputException(problem.problem(), problem.remedy() + kept));
                    }
                });
        bar.markSimulated(simulates(run.range));
        instruments.showStates(name -> "in use");
        bar.say("Connecting…", false);
        enable();
    }

    private void ended() {
        bar.showProgress(recording.stream()
                .mapToDouble(Live::done)
                .filter(share -> share > 0 && canResume())
                .findFirst());
        recording = Optional.empty();
        enable();
    }

    private void identify() {
        Request<Report> request = request().with("identify", "yes");
        run(
                new Live(file.orElseThrow(), log),
                monitor -> (TableReport) request.run(monitor).report(),
                found -> {
                    Map<Object, Object> identities = found.rows().stream()
                            .collect(Collectors.toMap(row -> row.get("instrument"), row -> row.get("identity")));
                    instruments.showStates(name -> "answers: " + identities.get(name));
                    bar.say(String.join(" ", found.remarks()), false);
                });
    }

    private void rehearse() {
        Request<Report> request = request().with("dry-run", "yes");
        run(
                new Live(file.orElseThrow(), log),
                monitor -> (RehearsalReport) request.run(monitor).report(),
                found -> {
                    instruments.showStates(
                            name -> "ready: " + found.rehearsal().identities().get(name));
                    bar.say(found.conclusion(), false);
                });
    }

    private void record(Path into, boolean resume) {
        var run = new Live(file.orElseThrow(), log);
        Request<Report> request = request().with("out", into.toString()).with("resume", resume ? "yes" : "no");
        outputs.select(LIVE);
        result.markStale();
        bar.offerResult("", () -> {});
        context.setProblems(RESULT, List.of());
        show(run);
        recording = Optional.of(run);
        run(
                run,
                monitor -> {
                    var report = (RecordingReport) request.run(monitor).report();
                    return new Finished(report.outcome(), report.page(monitor), report.warnings());
                },
                finished -> {
                    instruments.showStates(name -> "closed");
                    result.show(finished.page);
                    outputs.select(RESULT);
                    context.setProblems(
                            RESULT,
                            finished.warnings.stream()
                                    .map(warning ->
                                            new Problem(false, Wording.of(warning), 0, () -> outputs.select(RESULT)))
                                    .toList());
                    bar.say("Recorded " + run.samples() + " samples in " + into + ".", false);
                    bar.offerResult(
                            finished.outcome instanceof Outcome.Readings ? "Open in Reflectometer" : "Open in Analysis",
                            () -> site.open(into));
                    bar.freshFolder();
                });
    }
}
