package org.hornbench.app.analysis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.Place;
import org.hornbench.formats.waves.WaveWriter;
import org.hornbench.horn.Catalog;
import org.hornbench.report.AnalysisReport;
import org.hornbench.report.ImpedanceReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * A saved analysis. On the way it sends {@link Opening} and {@link Read} for each file, {@link Processed}, and an
 * {@link AnalysisReport} that has no comparison yet.
 */
@Component(service = Task.class)
public final class AnalyseTask extends BuiltInTask<AnalysisReport> {
    /** The warning for data that are no longer those of the checksum. */
    public static final String CHANGED =
            "The file has changed since the analysis was set up, and the results are those of its present content.";

    private static final TaskParameter<Path> FILE =
            TaskParameter.input("file", "A *.analysis.toml file.").positional().required();
    private static final TaskParameter<Path> EXPORT = TaskParameter.output(
                    "export",
                    "Also write the processed data there: .cut, .sph or .csv for patterns, .s1p or .csv for a sweep.")
            .labelled("Save the processed data as");

    private final Formats formats;
    private final Operations operations;
    private final Catalog catalog;

    /** A file that is about to be read. */
    public record Opening(Place place, Path path, ReadOptions options) {}

    /** A file as it has been read, before any choice of a sweep or any step. */
    public record Read(Place place, DataFile file, String checksum) {}

    /** The patterns that the steps have left, before one is chosen. */
    public record Processed(List<PatternInfo> patterns) {}

    @Activate
    public AnalyseTask(@Reference Formats formats, @Reference Operations operations, @Reference Catalog catalog) {
        super(
                "analyse",
                ANALYSE,
                "Run a saved analysis",
                "Read, process and compare patterns or reflections as a saved analysis says.",
                "examples/simulated-cuts.analysis.toml --out out");
        this.formats = formats;
        this.operations = operations;
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(
                FILE, EXPORT, Declared.FORCE, TaskParameter.check("the VSWR of a sweep passes the limit anywhere"));
    }

    @Override
    public AnalysisReport run(Request<AnalysisReport> request, TaskMonitor monitor) {
        AnalysisFile analysis = AnalysisFile.read(request.open(request.get(FILE), ReadOptions.DEFAULTS));
        Optional<Path> target = request.find(EXPORT);
        target.ifPresent(path -> {
            EXPORT.blaming(() -> formats.writerFor(String.valueOf(path.getFileName())));
            Declared.requireNew(request, path);
        });
        AnalysisReport report = new AnalysisRun(analysis, formats, operations, catalog, monitor).run();
        return target.map(path -> export(analysis, report, path, monitor)).orElse(report);
    }

    private AnalysisReport export(AnalysisFile analysis, AnalysisReport report, Path target, TaskMonitor monitor) {
        FileFormat format = formats.writerFor(String.valueOf(target.getFileName()));
        List<String> warnings = new ArrayList<>(report.sourceWarnings());
        List<Path> inputs = new ArrayList<>(List.of(analysis.path()));
        Stream.of(Place.Kind.DATA, Place.Kind.COMPARE)
                .flatMap(kind -> analysis.places(kind).stream())
                .forEach(place -> inputs.add(analysis.file(place)));
        try {
            ConvertTask.write(target, inputs.stream().filter(Files::exists).toList(), monitor, out -> {
                if (format.id().equals(WaveWriter.FORMAT)) {
                    WaveWriter.write(
                            WaveWriter.expand(report.data(), OptionalDouble.empty(), warnings::add, monitor), out);
                } else {
                    format.write(report.data(), out, warnings::add);
                }
            });
        } catch (InputException e) {
            throw e.at(target.toString(), 0);
        }
        return new AnalysisReport(report.source(), report.figures(), report.comparison(), warnings);
    }

    @Override
    public Status status(AnalysisReport report) {
        return passed(!(report.figures() instanceof ImpedanceReport match) || match.met());
    }
}
