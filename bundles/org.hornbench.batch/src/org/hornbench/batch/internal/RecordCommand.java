package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.Formats;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.instrument.Lab;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Recorder;
import org.hornbench.report.RecordingReport;
import org.hornbench.report.RehearsalReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a measurement. */
@Component
public final class RecordCommand implements BatchCommand {
    private final Drivers drivers;
    private final Catalog catalog;
    private final Formats formats;

    @Activate
    public RecordCommand(@Reference Drivers drivers, @Reference Catalog catalog, @Reference Formats formats) {
        this.drivers = drivers;
        this.catalog = catalog;
        this.formats = formats;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "record",
            sortOptions = false,
            description = "Record patterns or reflections with instruments, and analyse them.",
            footer = "%nExample:%n  hornbench record examples/simulated-range.range.toml --out recording")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "RANGE", description = "A *.range.toml file: the instruments and the procedure.")
        private Path path = Path.of("");

        @Option(
                names = "--dry-run",
                description = "Check the connections, the limits and the plan, and estimate the time. Nothing moves.")
        private boolean dry;

        @Option(names = "--resume", description = "Carry on with the recording in DIR.")
        private boolean resume;

        @Option(names = "--trace", description = "Show what passes over the wires, on standard error.")
        private boolean trace;

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles at which to give the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            BeamOptions options = Arguments.cones(cones).withUncertainty();
            RangeFile range = RangeFile.read(path, ReadOptions.DEFAULTS, drivers);
            range.warnings().forEach(warning -> terminal.err().println("warning: " + Text.oneLine(warning)));
            Lab lab = range.lab(
                    new ConsoleOperator(terminal),
                    terminal.progress(),
                    line -> {
                        if (trace) {
                            terminal.err().println(line);
                        }
                    },
                    catalog,
                    formats);
            if (dry) {
                output.folder().ifPresent(folder -> Recording.check(folder, range, resume));
                output.show(
                        terminal,
                        new RehearsalReport(range.plan(), range.placing(() -> Recorder.dryRun(range.plan(), lab))));
                return 0;
            }
            Path folder = output.requireFolder();
            Recording.check(folder, range, resume);
            try {
                Outcome outcome = Recording.record(range, lab, folder, resume, (key, values) -> {});
                output.publish(
                        terminal,
                        List.of(path),
                        () -> RecordingReport.of(folder, outcome, options, terminal.progress()));
                return 0;
            } catch (RuntimeException e) {
                if (Recording.existsIn(folder)) {
                    terminal.err().println("The samples so far are safe in " + folder + ", and --resume carries on.");
                }
                throw e;
            }
        }
    }
}
