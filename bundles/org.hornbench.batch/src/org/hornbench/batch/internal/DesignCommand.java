package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.Output;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Wish;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.hornbench.study.Synthesis;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From a wish to a design file. */
@Component
public final class DesignCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public DesignCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(catalog, terminal);
    }

    @Command(
            name = "design",
            sortOptions = false,
            description = "Design a horn for a frequency and a beamwidth, and show its simulation.",
            footer = "%nExample:%n  hornbench design conical-dual-mode --freq 1.4GHz --hpbw 20deg -o l-band.horn.toml")
    private static final class Call implements Callable<Integer> {
        private final Catalog catalog;
        private final Terminal terminal;

        @Parameters(
                paramLabel = "TYPE",
                description =
                        "Such as conical-corrugated, conical-dual-mode, pyramidal-corrugated or pyramidal-dual-mode.")
        private String type = "";

        @Option(names = "--freq", paramLabel = "F", required = true, description = "The design frequency.")
        private String frequency = "";

        @Option(names = "--hpbw", paramLabel = "A", required = true, description = "The full half-power beamwidth.")
        private String hpbw = "";

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                required = true,
                description = "The *.horn.toml file to write.")
        private Path target = Path.of("");

        @Option(
                names = "--set",
                paramLabel = "KEY=VALUE",
                description = "Fix a dimension of the horn or a setting of the solver; may repeat.")
        private Map<String, String> fixed = new LinkedHashMap<>();

        @Option(names = "--force", description = "Replace FILE if it exists.")
        private boolean force;

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Catalog catalog, Terminal terminal) {
            this.catalog = catalog;
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            var wish = new Wish(
                    Arguments.quantity("--freq", Optional.of(frequency), Dimension.FREQUENCY, 1e7, 1e13)
                            .orElseThrow(),
                    Arguments.read("--hpbw", () -> Arguments.angle(hpbw)));
            Design start = start(wish);
            if (!target.toString().endsWith(".toml")) {
                throw new InputException("A design is a TOML file.", "End its name with .horn.toml.")
                        .at(target.toString(), 0);
            } else if (Files.exists(target) && !force) {
                throw new InputException("The file exists.", "Name another, or give --force.").at(target.toString(), 0);
            }
            try (Output file = Output.into(target.toAbsolutePath().getParent(), List.of())) {
                output.publish(terminal, List.of(), () -> {
                    Simulation simulation = Synthesis.of(start, wish, terminal.progress());
                    file.text(
                            String.valueOf(target.getFileName()), out -> DesignWriter.write(out, simulation.design()));
                    terminal.progress().checkCancelled();
                    file.commit();
                    return new SimulationReport(simulation, target.toString(), List.of());
                });
            }
            return 0;
        }

        private Design start(Wish wish) {
            HornType chosen = catalog.hornType(type);
            String name = chosen.label() + " of " + Dimension.ANGLE.format(wish.hpbwRad(), 4) + " at "
                    + Dimension.FREQUENCY.format(wish.frequencyHz(), 6);
            Design design =
                    Design.of(name, chosen, Values.of(chosen.parameters()), catalog.solver(Catalog.DEFAULT_SOLVER));
            for (Map.Entry<String, String> change : fixed.entrySet()) {
                Design before = design;
                design = Arguments.read("--set", () -> before.withText(change.getKey(), change.getValue()));
            }
            return design;
        }
    }
}
