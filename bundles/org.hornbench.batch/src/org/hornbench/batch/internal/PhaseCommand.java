package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.study.Phasing;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Trims the flare of a dual-mode horn. */
@Component
public final class PhaseCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public PhaseCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "phase",
            sortOptions = false,
            description = "Find the flare length that brings a dual-mode horn's two modes into phase, and show its"
                    + " simulation.",
            footer = "%nExample:%n  hornbench phase examples/pyramidal-dual-mode.horn.toml --solver gtd -o"
                    + " phased.horn.toml")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Mixin
        private NewDesignOptions output = new NewDesignOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(
                    terminal,
                    () -> design.use(catalog, file -> {
                        Design phased = Phasing.of(file.design(), terminal.progress());
                        terminal.err()
                                .println("The modes are in phase with flare_length = "
                                        + phased.dimensions().describe().get(Flare.LENGTH.key()) + ".");
                        return Simulation.run(
                                phased, BeamOptions.DEFAULTS, new ThreadOptions().get(), terminal.progress());
                    }));
            return 0;
        }
    }
}
