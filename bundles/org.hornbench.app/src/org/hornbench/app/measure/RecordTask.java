package org.hornbench.app.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Formats;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.Recording;
import org.hornbench.formats.sources.AntennaFile;
import org.hornbench.formats.sources.DeferredRecording;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.instrument.Antenna;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Lab;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Recorder;
import org.hornbench.report.RecordingReport;
import org.hornbench.report.RehearsalReport;
import org.hornbench.report.Report;
import org.hornbench.report.TableReport;
import org.hornbench.study.Solvers;
import org.hornbench.study.antenna.SolvedAntenna;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs a measurement. It sends an {@link Exchange} for all that passes over a wire, and each {@link Sample}, whether
 * new or from before. A front end may hold the measurement while it takes a sample, since no reply is awaited then.
 */
@Component(service = Task.class)
public final class RecordTask extends BuiltInTask<Report> {
    private static final TaskParameter<Path> RANGE = TaskParameter.input(
                    "range", "A *.range.toml file: the instruments and the procedure.")
            .positional()
            .required()
            .withPlaceholder("RANGE");
    private static final TaskParameter<Path> OUT = TaskParameter.folder(
                    "out", "The folder of the recording and its report.")
            .labelled("Folder");
    private static final TaskParameter<Boolean> DRY = TaskParameter.flag(
                    "dry-run", "Check the connections, the limits and the plan, and estimate the time. Nothing moves.")
            .labelled("Only rehearse");
    private static final TaskParameter<Boolean> IDENTIFY = TaskParameter.flag(
                    "identify", "Only connect to each instrument, and ask what it is. Nothing moves.")
            .labelled("Only test the connections");
    private static final TaskParameter<Boolean> RESUME =
            TaskParameter.flag("resume", "Carry on with the recording in the folder.");
    private static final TaskParameter<Boolean> TRACE = TaskParameter.flag("trace", "Show what passes over the wires.");

    private final Drivers drivers;
    private final Procedures procedures;
    private final Catalog catalog;
    private final Formats formats;

    /** One line of the wires' log. */
    public record Exchange(String line) {}

    /** One row of the recording, under the procedure's key and value columns. */
    public record Sample(Plan plan, List<String> key, double[] values) {}

    @Activate
    public RecordTask(
            @Reference Drivers drivers,
            @Reference Procedures procedures,
            @Reference Catalog catalog,
            @Reference Formats formats) {
        super(
                "record",
                MEASURE,
                "Run a measurement",
                "Record patterns or reflections with instruments, and analyse them.",
                "examples/simulated-range.range.toml --out recording");
        this.drivers = drivers;
        this.procedures = procedures;
        this.catalog = catalog;
        this.formats = formats;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(RANGE, OUT, DRY, IDENTIFY, RESUME, TRACE, Declared.CONES, FileOptions.ENCODING);
    }

    @Override
    public void check(Request<Report> request) {
        if (records(request) && !request.isGiven(OUT)) {
            throw OUT.blame(new InputException("A measurement is written as it is taken.", "Name a folder for it."));
        }
    }

    @Override
    public Report run(Request<Report> request, TaskMonitor monitor) {
        BeamOptions options = Declared.cones(request).withUncertainty();
        RangeFile range =
                RangeFile.read(request.open(request.get(RANGE), FileOptions.of(request)), drivers, procedures);
        range.warnings().forEach(warning -> monitor.note("warning: " + warning));
        request.find(OUT).ifPresent(folder -> Recording.check(folder, range, request.get(RESUME)));
        Lab lab = lab(range, request.get(TRACE), monitor);
        if (request.get(DRY)) {
            return new RehearsalReport(range.plan(), range.placing(() -> Recorder.dryRun(range.plan(), lab)));
        } else if (request.get(IDENTIFY)) {
            return identities(range.plan(), range.placing(() -> Recorder.identify(range.plan(), lab)));
        }
        Path folder = request.get(OUT);
        try {
            return RecordingReport.of(
                    folder, record(range, lab, folder, request.get(RESUME), monitor), options, monitor);
        } catch (RuntimeException e) {
            if (Recording.existsIn(folder)) {
                monitor.note("The samples so far are safe in " + folder + ". With the same plan, --resume carries on.");
            }
            throw e;
        }
    }

    private Lab lab(RangeFile range, boolean trace, TaskMonitor monitor) {
        Consumer<String> log = line -> {
            monitor.update(new Exchange(line));
            if (trace) {
                monitor.note(line);
            }
        };
        return new Lab(new MonitorOperator(monitor), monitor, log, name -> notedAntenna(range, name, monitor));
    }

    // A recording holds readings alone, so the solver behind simulated ones is named as they are taken.
    private Antenna notedAntenna(RangeFile range, String name, TaskMonitor monitor) {
        Set<String> named = ConcurrentHashMap.newKeySet();
        Consumer<Design> note = chosen -> {
            if (named.add(chosen.solver().id())) {
                monitor.note(name + " is simulated by " + chosen.solver().id() + ".");
                Solvers.warningsOfChoice(chosen).forEach(warning -> monitor.note("warning: " + warning));
            }
        };
        return AntennaFile.read(range, name, catalog, formats, design -> new SolvedAntenna(design, monitor, note));
    }

    private static TableReport identities(Plan plan, Map<String, String> found) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Plan.Station station : plan.stations()) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("instrument", station.name());
            row.put("driver", station.driver().id());
            row.put("identity", found.get(station.name()));
            rows.add(row);
        }
        return new TableReport(
                "record", plan.name(), rows, List.of("Every instrument answers. Nothing has moved."), List.of());
    }

    private static Outcome record(RangeFile range, Lab lab, Path folder, boolean resume, TaskMonitor monitor) {
        Plan plan = range.plan();
        try (var journal = new DeferredRecording(folder, range, resume)) {
            return range.placing(() -> Recorder.record(
                    plan, lab, journal, (key, values) -> monitor.update(new Sample(plan, key, values))));
        }
    }

    @Override
    public Optional<Path> reportFolder(Request<Report> request, Report report) {
        return records(request) ? request.find(OUT) : Optional.empty();
    }

    private static boolean records(Request<?> request) {
        return !request.get(DRY) && !request.get(IDENTIFY);
    }

    /** Reads a design, pattern or sweep that is named from a range file's folder. A design is solved on demand. */
    public Antenna antenna(RangeFile range, String name, Progress progress) {
        return AntennaFile.read(range, name, catalog, formats, design -> new SolvedAntenna(design, progress));
    }
}
