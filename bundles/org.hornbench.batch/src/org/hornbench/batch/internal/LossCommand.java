package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Catalog;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.LossReport;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Resistive loss from a capped horn and a shorted guide. */
@Component
public final class LossCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public LossCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "loss",
            sortOptions = false,
            description =
                    "Give a horn's resistive loss from readings with its aperture capped and with the guide shorted.",
            footer = "%nExample:%n  hornbench loss examples/simulated-capped-horn.csv --guide circular:56mm%n "
                    + "   --probes 30mm,47.5mm,65mm,82.5mm --null 1 --design examples/conical-corrugated.horn.toml")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "FILE",
                description = "A table of termination,frequency_ghz and then p1,p2,… or vswr or return_loss_db.")
        private Path path = Path.of("");

        @Option(
                names = "--design",
                paramLabel = "FILE",
                description = "The horn's design, whose predicted wall loss is set beside the result.")
        private Optional<Path> design = Optional.empty();

        @Mixin
        private BenchOptions bench = new BenchOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(
                    terminal,
                    Stream.of(Stream.of(path), design.stream(), bench.inputs())
                            .flatMap(each -> each)
                            .toList(),
                    () -> {
                        BenchOptions.Reduced reduced = bench.reduce(path, raw -> raw, terminal.progress());
                        ResistiveLoss loss = Arguments.read(path.toString(), () -> ResistiveLoss.of(reduced.run()));
                        double middle = loss.points().stream()
                                .mapToDouble(ResistiveLoss.Point::frequencyHz)
                                .average()
                                .orElseThrow();
                        List<String> warnings = new ArrayList<>(reduced.warnings());
                        reduced.run().warnings().forEach(text -> warnings.add(path + ": " + text));
                        Optional<Simulation> predicted =
                                design.map(file -> DesignFile.read(file, bench.reading(), catalog)
                                        .simulate(List.of(middle), terminal.progress(), warnings));
                        return new LossReport(path.toString(), loss, predicted, warnings);
                    });
            return 0;
        }
    }
}
