package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.Parallel;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.report.EfficiencyReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The beam figures of measured or imported patterns. */
@Component
public final class EfficiencyCommand implements BatchCommand {
    private final Formats formats;

    @Activate
    public EfficiencyCommand(@Reference Formats formats) {
        this.formats = formats;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "efficiency",
            sortOptions = false,
            description = "Give the beam efficiency and other figures of measured or imported patterns.",
            footer = "%nExample:%n  hornbench efficiency examples/simulated-cuts.csv --cone 10,25,45 --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "FILE", arity = "1..*", description = "Patterns, in any installed format.")
        private List<Path> paths = new ArrayList<>();

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles at which to give the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Option(
                names = "--altitude",
                paramLabel = "H",
                description = "Give the footprint from this height, such as 700km.")
        private Optional<String> altitude = Optional.empty();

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
            output.publish(terminal, paths, this::analyse);
            return 0;
        }

        private EfficiencyReport analyse() {
            BeamOptions options = Arguments.cones(cones).withUncertainty();
            OptionalDouble altitudeM = Arguments.quantity("--altitude", altitude, Dimension.LENGTH, 1e-3, 1e9);
            List<Step> steps = processing.steps();
            List<DataFile> files = Parallel.map(
                    "Reading",
                    paths,
                    1,
                    terminal.progress(),
                    path -> processing.select(formats.read(path, reading.get())));
            return EfficiencyReport.of(files, steps, options, altitudeM, terminal.progress());
        }
    }
}
