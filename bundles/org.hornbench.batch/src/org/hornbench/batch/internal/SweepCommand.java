package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.horn.Catalog;
import org.hornbench.report.SweepReport;
import org.hornbench.study.ParameterSweep;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A design's figures against some of its dimensions. */
@Component
public final class SweepCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public SweepCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "sweep",
            sortOptions = false,
            description = "Simulate a design at every combination of some values.",
            footer = "%nExample:%n  hornbench sweep examples/conical-dual-mode.horn.toml --vary"
                    + " step_outer_radius=49mm:54mm:11 --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Option(
                names = "--vary",
                paramLabel = "KEY=VALUES",
                required = true,
                description = "START:STOP:POINTS, or A,B,C; may repeat.")
        private List<String> variables = new ArrayList<>();

        @Mixin
        private ThreadOptions threads = new ThreadOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(
                    terminal,
                    List.of(design.path()),
                    () -> design.use(
                            catalog,
                            file -> new SweepReport(
                                    Arguments.read(
                                            "--vary",
                                            () -> ParameterSweep.run(
                                                    file.design(),
                                                    variables,
                                                    threads.get(),
                                                    terminal.progress(),
                                                    sofar -> {})),
                                    file.path().toString(),
                                    file.warnings())));
            return 0;
        }
    }
}
