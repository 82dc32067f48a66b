package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.Output;
import org.hornbench.report.ConversionReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One format to another. */
@Component
public final class ConvertCommand implements BatchCommand {
    private final Formats formats;

    @Activate
    public ConvertCommand(@Reference Formats formats) {
        this.formats = formats;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "convert",
            sortOptions = false,
            description = "Write patterns or a sweep in another format, after any processing.",
            footer = "%nExample:%n  hornbench convert examples/simulated-cuts.csv horn.cut")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "IN... OUT",
                arity = "2..*",
                hideParamSyntax = true,
                description =
                        "Files to read, then the one to write: .cut or .csv for patterns, .s1p or .csv for a sweep.")
        private List<Path> paths = new ArrayList<>();

        @Option(names = "--force", description = "Replace OUT if it exists.")
        private boolean force;

        @Option(names = "--json", description = "Print one JSON object.")
        private boolean json;

        @Mixin
        private StepOptions processing = new StepOptions();

        @Mixin
        private DataOptions reading = new DataOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            Path target = paths.getLast();
            List<Path> inputs = paths.subList(0, paths.size() - 1);
            String name = String.valueOf(target.getFileName());
            FileFormat format = Arguments.read(target.toString(), () -> formats.writerFor(name));
            if (Files.exists(target) && !force) { // with a wildcard, the last input would become the output
                throw new InputException("The file exists.", "Name another, or give --force.").at(target.toString(), 0);
            }
            List<String> warnings = new ArrayList<>();
            Dataset data = read(inputs, warnings);
            try (Output output = Output.into(target.toAbsolutePath().getParent(), inputs)) {
                output.text(name, out -> format.write(data, out, warnings::add));
                terminal.progress().checkCancelled();
                output.commit();
            } catch (InputException e) {
                throw e.at(target.toString(), 0);
            }
            var report = new ConversionReport(
                    target.toString(),
                    format.id(),
                    data,
                    warnings.stream().distinct().toList());
            ReportOptions.warn(terminal, report.warnings());
            if (json) {
                report.writeJson(terminal.out());
            } else {
                terminal.out().print(report.text());
            }
            return 0;
        }

        private Dataset read(List<Path> inputs, List<String> warnings) {
            List<Step> steps = processing.steps();
            List<Pattern> patterns = new ArrayList<>();
            for (Path path : inputs) {
                DataFile file = formats.read(path, reading.get());
                warnings.addAll(file.warningsAndNotes());
                if (file.data().patterns().isEmpty() && inputs.size() == 1 && steps.isEmpty()) {
                    return file.data();
                }
                patterns.addAll(processing.select(file, warnings));
            }
            return Dataset.ofPatterns(Step.applyAll(steps, patterns));
        }
    }
}
