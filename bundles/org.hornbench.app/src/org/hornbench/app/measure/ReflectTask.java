package org.hornbench.app.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.formats.sources.StatedSettings;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.AdviceReport;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.Report;
import org.osgi.service.component.annotations.Component;

/**
 * Probe readings in; reflection and self-check out. Before it fits a series of spacers, which may not be complete yet,
 * it sends the {@link ReflectReport} of the rows alone.
 */
@Component(service = Task.class)
public final class ReflectTask extends BuiltInTask<Report> {
    private static final TaskParameter<Path> FILE = TaskParameter.input(
                    "file",
                    "A table of frequency_ghz,p1,p2,… with square-law readings. Its comments may state the bench, as in"
                            + " \"# guide = WR284\".")
            .positional()
            .labelled("Readings");
    private static final TaskParameter<List<Double>> BAND = TaskParameter.of(
                    "advise", "Without a file: give the best spacing of probes for this band.", Frequencies::parse)
            .labelled("Advise for the band")
            .withPlaceholder("START:STOP");

    public ReflectTask() {
        super(
                "reflect",
                MEASURE,
                "Reduce reflectometer readings",
                "Reduce the readings of a multiprobe reflectometer or a slotted line to reflections.",
                "examples/simulated-probes.csv --out out",
                "--advise 3.7GHz:4GHz --guide circular:56mm");
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(FILE),
                BenchSetting.parameters(),
                List.of(
                        BenchSetting.RESIDUAL.parameter(),
                        BAND,
                        Declared.ZOOM,
                        TaskParameter.check("any reading fails the self-check")),
                FileOptions.TEXT);
    }

    @Override
    public void check(Request<Report> request) {
        if (request.isGiven(FILE) == request.isGiven(BAND)) {
            throw new InputException("reflect needs either a file of readings or --advise.", "Give one of the two.");
        }
    }

    @Override
    public Report run(Request<Report> request, TaskMonitor monitor) {
        return request.isGiven(BAND) ? advise(request) : reflect(request, monitor);
    }

    private static AdviceReport advise(Request<?> request) {
        Guide guide = request.get(BenchSetting.GUIDE.parameter());
        double lowest = Collections.min(request.get(BAND));
        return BAND.blaming(() -> {
            guide.phaseConstant(lowest); // which refuses a band below cut-off
            return new AdviceReport(guide, lowest, Collections.max(request.get(BAND)));
        });
    }

    private static ReflectReport reflect(Request<?> request, TaskMonitor monitor) {
        InputFile file = request.open(RecordingFolder.readings(request.get(FILE)), FileOptions.of(request));
        String name = file.path().toString();
        BenchValues values = BenchValues.of(request, file);
        List<String> warnings = new ArrayList<>();
        List<Residual> removed = values.find(BenchSetting.RESIDUAL)
                .map(path -> residuals(
                        request.open(RecordingFolder.readings(path), FileOptions.of(request)),
                        values,
                        warnings,
                        monitor))
                .orElse(List.of());
        Reduction reduced =
                Reduction.of(file, values, raw -> removed.isEmpty() ? raw : Residual.remove(removed, raw), monitor);
        if (!reduced.hasPhase()) {
            throw file.error("The readings have no phase.", "Add the minimum's distance from the load as minimum_mm.");
        }
        warnings.addAll(reduced.warnings());
        Function<List<Residual>, ReflectReport> report = found -> new ReflectReport(
                name,
                reduced.bench(),
                reduced.detectors(),
                reduced.run(),
                removed,
                found,
                Declared.number(request, Declared.ZOOM),
                warnings);
        monitor.update(report.apply(List.of()));
        return report.apply(fitted(reduced, file));
    }

    private static List<Residual> residuals(
            InputFile file, BenchValues values, List<String> warnings, Progress progress) {
        Reduction series = Reduction.of(file, values.with(file), raw -> raw, progress);
        warnings.addAll(series.allWarnings(file.path()));
        List<Residual> residuals = fitted(series, file);
        if (residuals.isEmpty()) {
            throw file.error("This is not a series of spacers.", "Add a column spacer_mm.");
        }
        return residuals;
    }

    private static List<Residual> fitted(Reduction reduced, InputFile file) {
        try {
            return reduced.run().residuals();
        } catch (InputException e) {
            throw e.at(file.path().toString(), 0);
        }
    }

    @Override
    public Status status(Report report) {
        return passed(!(report instanceof ReflectReport reflections
                && reflections.run().inconsistent() > 0));
    }

    /** Reads the first rows of a request's file as text, with its options of reading and the bench that it states. */
    public static Grid table(Request<?> request, int mostRows) {
        InputFile file = request.open(RecordingFolder.readings(request.get(FILE)), FileOptions.of(request));
        Grid grid = Grid.preview(file, mostRows);
        StatedSettings stated = StatedSettings.of(file);
        for (BenchSetting<?> setting : Stream.concat(BenchSetting.ALL.stream(), Stream.of(BenchSetting.DESIGN))
                .toList()) {
            String value = stated.find(setting.fileKey())
                    .map(StatedSettings.Setting::value)
                    .orElse("");
            boolean names = setting.parameter().kind() == TaskParameter.Kind.INPUT && !value.isEmpty();
            grid = grid.withSetting(
                    setting.fileKey(),
                    names ? file.path().resolveSibling(value).toString() : String.join(", ", setting.texts(value)));
        }
        return grid;
    }
}
