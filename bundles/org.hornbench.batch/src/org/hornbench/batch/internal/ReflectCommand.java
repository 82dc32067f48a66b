package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.AdviceReport;
import org.hornbench.report.ReflectReport;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Probe readings in; reflection and self-check out. */
@Component
public final class ReflectCommand implements BatchCommand {
    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "reflect",
            sortOptions = false,
            description = "Reduce the readings of a multiprobe reflectometer or a slotted line to reflections.",
            footer = "%nExample:%n  hornbench reflect examples/simulated-probes.csv --guide circular:56mm%n   "
                    + " --probes 30mm,44mm,58mm,72mm,86mm --out out")
    private static final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "FILE",
                arity = "0..1",
                description = "A table of frequency_ghz,p1,p2,… with square-law readings.")
        private Optional<Path> path = Optional.empty();

        @Mixin
        private BenchOptions bench = new BenchOptions();

        @Option(
                names = "--residual",
                paramLabel = "FILE",
                description = "A series of spacers on the same bench, whose residual reflection is removed.")
        private Optional<Path> spacers = Optional.empty();

        @Option(
                names = "--advise",
                paramLabel = "START:STOP",
                description = "Without FILE: give the best spacing of probes for this band.")
        private Optional<String> band = Optional.empty();

        @Option(names = "--zoom", paramLabel = "GAMMA", description = "The |S11| at the Smith chart's rim, up to 1.")
        private Optional<String> zoom = Optional.empty();

        @Option(names = "--check", description = "Exit with status 1 if any reading fails the self-check.")
        private boolean check;

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            if (path.isPresent() == band.isPresent()) {
                throw new InputException(
                        "reflect needs either a file of readings or --advise.", "See hornbench reflect --help.");
            } else if (band.isPresent()) {
                output.publish(terminal, List.of(), this::advise);
                return 0;
            }
            ReflectReport report = output.publish(
                    terminal,
                    Stream.of(path.stream(), spacers.stream(), bench.inputs())
                            .flatMap(each -> each)
                            .toList(),
                    this::reflect);
            return check && report.run().inconsistent() > 0 ? Commands.CHECK_FAILED : 0;
        }

        private AdviceReport advise() {
            Guide guide = bench.guide();
            return Arguments.read("--advise", () -> {
                List<Double> ends = Frequencies.parse(band.orElseThrow().replaceFirst("^([^:]*):([^:]*)$", "$1, $2"));
                guide.phaseConstant(Collections.min(ends)); // which refuses a band below cut-off
                return new AdviceReport(guide, Collections.min(ends), Collections.max(ends));
            });
        }

        private ReflectReport reflect() {
            OptionalDouble radius = Arguments.quantity("--zoom", zoom, Dimension.NUMBER, 1e-4, 1);
            List<String> warnings = new ArrayList<>();
            List<Residual> removed =
                    spacers.map(file -> residuals(file, warnings)).orElse(List.of());
            String name = path.orElseThrow().toString();
            BenchOptions.Reduced reduced = bench.reduce(
                    path.get(), raw -> removed.isEmpty() ? raw : Residual.remove(removed, raw), terminal.progress());
            if (!reduced.hasPhase()) {
                throw new InputException(
                                "The readings have no phase.",
                                "Add the minimum's distance from the load as minimum_mm.")
                        .at(name, 0);
            }
            warnings.addAll(reduced.warnings());
            return new ReflectReport(
                    name,
                    reduced.bench(),
                    reduced.detectors(),
                    reduced.run(),
                    removed,
                    Arguments.read(name, reduced.run()::residuals),
                    radius,
                    warnings);
        }

        private List<Residual> residuals(Path file, List<String> warnings) {
            BenchOptions.Reduced series = bench.reduce(file, raw -> raw, terminal.progress());
            warnings.addAll(series.warnings());
            series.run().warnings().forEach(text -> warnings.add(file + ": " + text));
            List<Residual> residuals = Arguments.read(file.toString(), series.run()::residuals);
            if (residuals.isEmpty()) {
                throw new InputException("This is not a series of spacers.", "Add a column spacer_mm.")
                        .at(file.toString(), 0);
            }
            return residuals;
        }
    }
}
