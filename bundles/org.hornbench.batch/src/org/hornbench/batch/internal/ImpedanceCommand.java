package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.report.ImpedanceReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The match of a Touchstone file. */
@Component
public final class ImpedanceCommand implements BatchCommand {
    private final Formats formats;

    @Activate
    public ImpedanceCommand(@Reference Formats formats) {
        this.formats = formats;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "impedance",
            sortOptions = false,
            description = "Give the VSWR, return and mismatch loss and Smith chart of a reflection sweep.",
            footer = "%nExample:%n  hornbench impedance examples/simulated-match.s1p --limit 1.1 --zoom 0.2 --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "FILE", description = "A Touchstone file, or a table of S11.")
        private Path path = Path.of("");

        @Option(names = "--limit", paramLabel = "VSWR", description = "Find the bands under this VSWR. Default: 1.1.")
        private Optional<String> limit = Optional.empty();

        @Option(
                names = "--zoom",
                paramLabel = "GAMMA",
                description = "The |S11| at the Smith chart's rim, up to 1. Default: to suit the data.")
        private Optional<String> zoom = Optional.empty();

        @Option(names = "--check", description = "Exit with status 1 if the VSWR passes the limit anywhere.")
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
            double vswr = Arguments.quantity("--limit", limit, Dimension.NUMBER, 1, 1e6)
                    .orElse(Requirements.DEFAULTS.limit(Requirement.VSWR).orElseThrow());
            OptionalDouble radius = Arguments.quantity("--zoom", zoom, Dimension.NUMBER, 1e-4, 1);
            ImpedanceReport report = output.publish(terminal, List.of(path), () -> {
                DataFile file = formats.read(path, reading.get());
                return new ImpedanceReport(path.toString(), file.sweep(), vswr, radius, file.warnings());
            });
            return check && !report.met() ? Commands.CHECK_FAILED : 0;
        }
    }
}
