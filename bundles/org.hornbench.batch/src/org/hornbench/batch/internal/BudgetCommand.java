package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.report.BudgetReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The error in kelvin. */
@Component
public final class BudgetCommand implements BatchCommand {

    private final Formats formats;
    private final Catalog catalog;

    @Activate
    public BudgetCommand(@Reference Formats formats, @Reference Catalog catalog) {
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "budget",
            sortOptions = false,
            description = "Turn an antenna's pattern, match and losses into a radiometer's error in kelvin.",
            footer = "%nExample:%n  hornbench budget examples/airborne.budget.toml --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "FILE", description = "A *.budget.toml file.")
        private Path path = Path.of("");

        @Option(names = "--trials", paramLabel = "N", description = "Of the Monte Carlo. Default: 100000.")
        private Optional<String> trials = Optional.empty();

        @Option(names = "--seed", paramLabel = "N", description = "Of the Monte Carlo. Default: 1.")
        private long seed = 1;

        @Option(names = "--check", description = "Exit with status 1 if the goal is missed.")
        private boolean check;

        @Mixin
        private ReportOptions output = new ReportOptions();

        @Mixin
        private DataOptions reading = new DataOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            int count = (int) Arguments.quantity("--trials", trials, Dimension.NUMBER, 1000, 1e7)
                    .orElse(BudgetReport.TRIALS);
            BudgetFile file = BudgetFile.read(path, reading.get());

            BudgetReport report = output.publish(
                    terminal,
                    Stream.concat(Stream.of(path), file.sources().values().stream())
                            .toList(),
                    () -> BudgetReport.of(
                            file,
                            catalog,
                            source -> formats.read(source, reading.get()),
                            seed,
                            count,
                            terminal.progress()));
            return check && !report.study().met() ? Commands.CHECK_FAILED : 0;
        }
    }
}
