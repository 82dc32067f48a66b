package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Wish;
import org.hornbench.study.Rework;
import org.hornbench.study.Synthesis;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** From a conical dual-mode horn to a square one. */
@Component
public final class SquareCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public SquareCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "square",
            sortOptions = false,
            description = "Make the square counterpart of a conical dual-mode horn, and show its simulation.",
            footer = "%nExample:%n  hornbench square examples/conical-dual-mode.horn.toml --set"
                    + " aperture_width=8.563in -o square.horn.toml")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "DESIGN", description = "A *.horn.toml file of the type conical-dual-mode.")
        private Path path = Path.of("");

        @Mixin
        private ReworkOptions changes = new ReworkOptions();

        @Mixin
        private NewDesignOptions output = new NewDesignOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            DesignFile file = DesignFile.read(path, ReadOptions.DEFAULTS, catalog);
            Design start = changes.apply(file.placing(() -> Rework.squared(file.design(), catalog)));
            double hertz = file.placing(() -> Rework.centreHz(file.design()));
            output.publish(terminal, () -> {
                double width = file.simulate(List.of(hertz), terminal.progress(), new ArrayList<>())
                        .predictions()
                        .getFirst()
                        .figure(BeamFigure.HPBW)
                        .orElseThrow(() -> new InputException(
                                        "The conical horn has no beam to match.", "Simulate it to see why.")
                                .at(path.toString(), 0));
                var wish = new Wish(hertz, width);
                return changes.fixes("aperture_width")
                        ? Synthesis.untrimmed(start, wish, terminal.progress())
                        : Synthesis.of(start, wish, terminal.progress());
            });
            return 0;
        }
    }
}
