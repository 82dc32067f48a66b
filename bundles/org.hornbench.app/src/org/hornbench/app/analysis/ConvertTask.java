package org.hornbench.app.analysis;

import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.efficiency.waves.SphericalWaves;
import org.hornbench.efficiency.waves.WaveExpansion;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.waves.WaveWriter;
import org.hornbench.report.ConversionReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** One format to another. */
@Component(service = Task.class)
public final class ConvertTask extends BuiltInTask<ConversionReport> {
    private static final TaskParameter<Path> INPUTS = TaskParameter.input("file", "Files to read.")
            .positional()
            .repeated(1)
            .labelled("Files")
            .withPlaceholder("IN");
    private static final TaskParameter<Path> TARGET = TaskParameter.output(
                    "output", "The file to write: .cut, .sph or .csv for patterns, .s1p or .csv for a sweep.")
            .positional()
            .required()
            .labelled("Save as")
            .withPlaceholder("OUT");

    private static final TaskParameter<Double> LEFT_OUT = TaskParameter.of(
                    "left-out",
                    "For .sph: the power that the modes may leave out, as in -40dB. Default: -60 dB, or less where the"
                            + " field needs it.",
                    ConvertTask::share)
            .labelled("Power left out (.sph)")
            .withPlaceholder("DB");

    private final Formats formats;
    private final Operations operations;

    @Activate
    public ConvertTask(@Reference Formats formats, @Reference Operations operations) {
        super(
                "convert",
                ANALYSE,
                "Convert to another format",
                "Write patterns or a sweep in another format, after any processing.",
                "examples/simulated-cuts.csv horn.cut");
        this.formats = formats;
        this.operations = operations;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(INPUTS, TARGET, Declared.FORCE, LEFT_OUT, SweepChoice.PARAMETER),
                Processing.PARAMETERS,
                FileOptions.PATTERNS);
    }

    @Override
    public ConversionReport run(Request<ConversionReport> request, TaskMonitor monitor) {
        Path target = request.get(TARGET);
        String name = String.valueOf(target.getFileName());
        try {
            FileFormat format = formats.writerFor(name);
            Declared.requireNew(request, target); // with a wildcard, the last input would become the output
            List<String> warnings = new ArrayList<>();
            boolean asWaves = format.id().equals(WaveWriter.FORMAT);
            if (request.isGiven(LEFT_OUT) && !asWaves) {
                throw new InputException("Only spherical waves leave power out.", "Write .sph, or drop --left-out.");
            }
            Map<String, String> readAs = new LinkedHashMap<>();
            Dataset data = read(request, warnings, readAs);
            List<WaveExpansion> expansions = asWaves ? expand(request, data, warnings, monitor) : List.of();
            write(target, request.all(INPUTS), monitor, out -> {
                if (asWaves) {
                    WaveWriter.write(expansions, out);
                } else {
                    format.write(data, out, warnings::add);
                }
            });
            return new ConversionReport(
                    target.toString(),
                    format.id(),
                    data,
                    warnings.stream().distinct().toList(),
                    readAs,
                    expansions.stream().map(ConvertTask::summary).toList());
        } catch (InputException e) {
            throw e.at(target.toString(), 0);
        }
    }

    /** Writes one file, whole or not at all, unless it is one of the inputs. */
    static void write(Path target, List<Path> inputs, Progress progress, Output.Content<Writer> content) {
        try (Output output = Output.into(target.toAbsolutePath().getParent(), inputs)) {
            output.text(String.valueOf(target.getFileName()), content);
            progress.checkCancelled();
            output.commit();
        }
    }

    // A solver's listing holds both patterns and a sweep, and the target's ending says which is meant.
    private static ReadOptions.Content wanted(Request<?> request) {
        String name = request.get(TARGET).toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".s1p")
                ? ReadOptions.Content.REFLECTION
                : name.matches("(?s).*\\.(cut|sph)") ? ReadOptions.Content.PATTERN : ReadOptions.Content.ANY;
    }

    private static double share(String text) {
        double level = Declared.decibels(text);
        if (!(level >= -140 && level <= -10)) {
            throw new InputException(
                    "The power left out is out of range: " + Text.quote(text) + ".",
                    "Give a level from -140 dB to -10 dB. A thousandth of the power is -30 dB.");
        }
        return Physics.powerRatio(level);
    }

    private static List<WaveExpansion> expand(
            Request<?> request, Dataset data, List<String> warnings, TaskMonitor monitor) {
        try {
            return WaveWriter.expand(data, Declared.number(request, LEFT_OUT), warnings::add, monitor);
        } catch (InputException e) { // the fault lies in what was read
            throw request.all(INPUTS).size() == 1
                    ? e.at(request.all(INPUTS).getFirst().toString(), 0)
                    : e;
        }
    }

    private static ConversionReport.Waves summary(WaveExpansion expansion) {
        SphericalWaves waves = expansion.waves();
        return new ConversionReport.Waves(
                waves.degree(), waves.order(), waves.count(), expansion.powerLeftOut(), expansion.worstError());
    }

    private Dataset read(Request<?> request, List<String> warnings, Map<String, String> readAs) {
        List<Path> inputs = request.all(INPUTS);
        List<Step> steps = Processing.steps(request, operations);
        List<Pattern> patterns = new ArrayList<>();
        for (Path path : inputs) {
            // A plain copy loses nothing. A step would spread a spike over its neighbours.
            ReadOptions options = FileOptions.of(request).wanting(wanted(request));
            DataFile file = formats.read(path, Processing.changesSamples(request) ? options : options.keepingSpikes());
            warnings.addAll(file.warningsAndNotes());
            readAs.put(path.toString(), file.readAs());
            if (file.data().patterns().isEmpty() && inputs.size() == 1 && steps.isEmpty()) {
                return SweepChoice.given(request, file).data();
            }
            patterns.addAll(Processing.select(request, file, warnings));
            if (!file.data().sweeps().isEmpty()) {
                warnings.add(path + ": Only the patterns are written. For the reflections, write .s1p.");
            }
        }
        return Dataset.ofPatterns(Step.applyAll(steps, patterns));
    }
}
