package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.study.Rework;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Moves a design to another band. */
@Component
public final class ScaleCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public ScaleCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "scale",
            sortOptions = false,
            description = "Scale a design to another band, and show its simulation.",
            footer = "%nExample:%n  hornbench scale examples/conical-dual-mode.horn.toml --freq 9GHz --feed"
                    + " WC94 -o x-band.horn.toml")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "DESIGN", description = "A *.horn.toml file.")
        private Path path = Path.of("");

        @Option(
                names = "--freq",
                paramLabel = "F",
                required = true,
                description = "The new middle of the design's frequencies.")
        private String frequency = "";

        @Mixin
        private ReworkOptions changes = new ReworkOptions();

        @Mixin
        private NewDesignOptions output = new NewDesignOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            double hertz = Arguments.frequency(frequency);
            DesignFile file = DesignFile.read(path, ReadOptions.DEFAULTS, catalog);
            Design scaled = changes.apply(file.placing(() -> Rework.scaled(file.design(), hertz)));
            output.publish(
                    terminal,
                    () -> Simulation.run(scaled, BeamOptions.DEFAULTS, new ThreadOptions().get(), terminal.progress()));
            return 0;
        }
    }
}
