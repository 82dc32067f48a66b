package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Wish;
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

        @Mixin
        private ReworkOptions changes = new ReworkOptions();

        @Mixin
        private NewDesignOptions output = new NewDesignOptions();

        Call(Catalog catalog, Terminal terminal) {
            this.catalog = catalog;
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            var wish = new Wish(Arguments.frequency(frequency), Arguments.read("--hpbw", () -> Arguments.angle(hpbw)));
            Design start = changes.apply(Synthesis.start(catalog.hornType(type), wish, catalog));
            output.publish(terminal, () -> Synthesis.of(start, wish, terminal.progress()));
            return 0;
        }
    }
}
