package org.hornbench.ui.range.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.Tasks;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.core.InputException;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Procedures;
import org.hornbench.report.Page;
import org.hornbench.report.RecordingReport;
import org.hornbench.report.RehearsalReport;
import org.hornbench.report.Report;
import org.hornbench.report.TextTable;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** A range file's form, beside the controls, the live cut and the result of its measurement. */
final class RangeEditor {
    private final Tasks tasks;
    private final Drivers drivers;
    private final Procedures procedures;
    private final Site site;
    private final Document document;
    private final PlanPanel plan;
    private final Map<String, Button> buttons = new HashMap<>();
    private final org.eclipse.swt.widgets.Text folder;
    private final Label status;
    private final Prompts prompts;
    private final TextTableView instruments;
    private final org.eclipse.swt.widgets.Text wire;
    private final Tabs tabs;
    private final FigureChart cut;
    private final PageView result;
    private final Background reading;
    private final Background running;
    private Optional<RangeFile> file = Optional.empty();
    private volatile Live live = new Live();
    private volatile boolean paused;

    RangeEditor(Composite parent, Document document, Drivers drivers, Procedures procedures, Tasks tasks) {
        this.tasks = tasks;
        this.drivers = drivers;
        this.procedures = procedures;
        site = Site.of(parent);
        this.document = document;
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        reading = new Background(sash, "Checking " + document.name());
        running = new Background(sash, "Measuring");
        var inputs = new Tabs(sash);
        plan = new PlanPanel(inputs.add("Plan"), document, drivers, procedures);
        SourceView.create(inputs.add("Source"), document);
        Composite right = Widgets.panel(sash, 1, 2);
        Composite bar = Widgets.bar(right, 8);
        buttons.put("Check", Widgets.button(bar, "Check", this::check));
        buttons.put("Start", Widgets.button(bar, "Start", () -> record(false)));
        buttons.put("Pause", Widgets.button(bar, "Pause", () -> pause(true)));
        buttons.put("Stop", Widgets.button(bar, "Stop", running::stop));
        buttons.put("Resume", Widgets.button(bar, "Resume", () -> {
            if (running.isRunning()) {
                pause(false);
            } else {
                record(true);
            }
        }));
        Widgets.label(bar, "  Folder");
        folder = Widgets.entry(bar, "", () -> {});
        folder.setData("folder");
        folder.setText(document.path()
                .flatMap(RecordingFolder::of)
                .orElseGet(this::freeFolder)
                .toString());
        Widgets.button(
                bar,
                "…",
                () -> Optional.ofNullable(new DirectoryDialog(bar.getShell()).open())
                        .ifPresent(folder::setText));
        status = Widgets.wide(Widgets.label(right, ""));
        prompts = new Prompts(right);
        var rows = Widgets.fill(new SashForm(right, SWT.VERTICAL));
        tabs = new Tabs(rows);
        cut = Widgets.fill(new FigureChart(tabs.add("Live")));
        cut.show(Optional.of(live.figure()));
        result = new PageView(tabs.add("Result"));
        var below = new SashForm(rows, SWT.HORIZONTAL);
        instruments = new TextTableView(below);
        wire = Widgets.notes(below);
        wire.setText("What passes over the wires is shown here.");
        Widgets.remember(sash, "range", 28, 72);
        Widgets.remember(rows, "range.rows", 76, 24);
        Widgets.remember(below, "range.below", 58, 42);
        Widgets.every(sash, 250, this::showLive);
        site.on(Site.Change.PLUGINS, sash, this::changed);
        document.observe(sash, this::changed);
    }

    private Path freeFolder() {
        Path beside = document.path()
                .map(Path::getParent)
                .filter(path -> Files.isWritable(path) && !path.equals(Site.examples()))
                .orElse(Path.of(System.getProperty("user.home")));
        return IntStream.iterate(1, i -> i + 1)
                .mapToObj(i -> beside.resolve("recording-" + i))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    private void changed() {
        Supplier<InputFile> text = document.snapshot();
        file = Optional.empty();
        enable();
        reading.run(
                100,
                progress -> RangeFile.read(text.get(), drivers, procedures),
                read -> {
                    file = Optional.of(read);
                    plan.form.clearError();
                    if (!running.isRunning()) {
                        list(read, station -> "not connected");
                        Widgets.say(status, "Check connects and tests the plan, and moves nothing.", false);
                    }
                    enable();
                },
                this::fail);
    }

    private void list(RangeFile range, Function<Plan.Station, String> state) {
        instruments.show(new TextTable(
                List.of("Instrument", "Driver", "State"),
                range.plan().stations().stream()
                        .map(station -> List.of(station.name(), station.driver().id(), state.apply(station)))
                        .toList()));
    }

    private void enable() {
        boolean busy = running.isRunning();
        Stream.of("Check", "Start").forEach(name -> buttons.get(name).setEnabled(!busy && file.isPresent()));
        buttons.get("Pause").setEnabled(busy && !paused);
        buttons.get("Stop").setEnabled(busy);
        buttons.get("Resume").setEnabled(busy ? paused : file.isPresent());
    }

    private void pause(boolean wanted) {
        paused = wanted;
        Widgets.say(status, wanted ? "Paused. The source stays on." : "Recording…", false);
        enable();
    }

    private void fail(InputException problem) {
        plan.form.blame(problem);
        Widgets.say(status, problem.problem() + " " + problem.remedy(), true);
        enable();
    }

    private Request<Report> request() {
        return TaskForm.request(tasks.task(RecordTask.class), document);
    }

    private <T> void run(RangeFile range, String doing, Function<TaskMonitor, T> work, Consumer<T> done) {
        Live shown = new Live();
        live = shown;
        paused = false;
        running.run(
                0,
                progress -> work.apply(new RangeMonitor(progress, prompts.operator(progress), shown, () -> paused)),
                outcome -> {
                    enable();
                    done.accept(outcome);
                },
                problem -> {
                    list(range, station -> problem.problem().startsWith(station.name() + ":") ? "failed" : "closed");
                    fail(
                            live.samples() == 0
                                    ? problem
                                    : new InputException(
                                            problem.problem(),
                                            problem.remedy() + " The samples so far are safe, and Resume carries on."));
                });
        list(range, station -> "in use");
        Widgets.say(status, doing, false);
        enable();
    }

    private void check() {
        RangeFile range = file.orElseThrow();
        Request<Report> request = request().with("dry-run", "yes");
        run(
                range,
                "Connecting…",
                monitor -> (RehearsalReport) request.run(monitor).report(),
                found -> {
                    list(
                            range,
                            station ->
                                    "ready: " + found.rehearsal().identities().get(station.name()));
                    Widgets.say(status, found.conclusion(), false);
                });
    }

    private record Finished(Outcome outcome, Page page) {}

    private void record(boolean resume) {
        RangeFile range = file.orElseThrow();
        Path into = Path.of(folder.getText().strip()).toAbsolutePath();
        Request<Report> request = request().with("out", into.toString()).with("resume", resume ? "yes" : "no");
        tabs.select("Live");
        result.markStale();
        run(
                range,
                "Recording…",
                monitor -> {
                    var report = (RecordingReport) request.run(monitor).report();
                    return new Finished(report.outcome(), report.page(monitor));
                },
                finished -> {
                    list(range, station -> "closed, and safe");
                    result.show(finished.page);
                    tabs.select("Result");
                    Widgets.say(status, "Recorded " + live.samples() + " samples in " + into + ".", false);
                    folder.setText(freeFolder().toString());
                    if (finished.outcome instanceof Outcome.Readings) {
                        Widgets.attempt(status, () -> site.open(into.resolve(RecordingReport.READINGS)));
                    }
                });
    }

    private void showLive() {
        if (live.takeNews()) {
            cut.show(Optional.of(live.figure()));
            wire.setText(live.wire());
            wire.setSelection(wire.getCharCount());
        }
    }
}
