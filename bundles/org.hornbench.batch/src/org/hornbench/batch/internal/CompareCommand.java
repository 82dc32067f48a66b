package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ComparisonReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prediction against measurement, or any patterns or sweeps against each other. */
@Component
public final class CompareCommand implements BatchCommand {

    private final Formats formats;
    private final Catalog catalog;

    @Activate
    public CompareCommand(@Reference Formats formats, @Reference Catalog catalog) {
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "compare",
            sortOptions = false,
            description = "Lay patterns or sweeps over each other, and give their differences from the first.",
            footer = "%nExample:%n  hornbench compare examples/conical-dual-mode.horn.toml"
                    + " examples/simulated-cuts.csv --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "FILE",
                arity = "2..*",
                description = "Patterns, sweeps, or designs, which are simulated at the others' frequencies.")
        private List<Path> paths = new ArrayList<>();

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles at which to compare the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Mixin
        private StepOptions processing = new StepOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        @Mixin
        private DataOptions reading = new DataOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(terminal, paths, this::compare);
            return 0;
        }

        private ComparisonReport compare() {
            return ComparisonReport.of(
                    paths,
                    reading.get(),
                    catalog,
                    path -> processing.select(formats.read(path, reading.get())).processed(processing.steps()),
                    processing.frequencyHz(),
                    Arguments.cones(cones),
                    terminal.progress());
        }
    }
}
