package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ToleranceReport;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What errors of making do to a horn. */
@Component
public final class ToleranceCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public ToleranceCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "tolerance",
            sortOptions = false,
            description =
                    "Give the yield under machining errors and thermal expansion, and the dimensions that matter most.",
            footer = "%nExample:%n  hornbench tolerance examples/optimized.horn.toml --length 0.2mm --trials"
                    + " 100 --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Option(
                names = "--length",
                paramLabel = "L",
                description = "The ± tolerance of every length and radius, as three σ. Default: 0.05mm.")
        private Optional<String> length = Optional.empty();

        @Option(names = "--angle", paramLabel = "A", description = "The same for angles. Default: 0.05deg.")
        private Optional<String> angle = Optional.empty();

        @Option(names = "--error", paramLabel = "KEY=T", description = "The tolerance of one dimension; may repeat.")
        private List<String> own = new ArrayList<>();

        @Option(
                names = "--temperature",
                paramLabel = "COLD:HOT",
                description = "The range in service. Default: 0C:40C.")
        private Optional<String> temperature = Optional.empty();

        @Option(
                names = "--expansion",
                paramLabel = "N",
                description = "In millionths for each kelvin. Default: the metal's.")
        private Optional<String> expansion = Optional.empty();

        @Option(names = "--trials", paramLabel = "N", description = "Default: 200.")
        private Optional<String> trials = Optional.empty();

        @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
        private long seed = 1;

        @Mixin
        private ThreadOptions threads = new ThreadOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            int count = (int) Arguments.quantity("--trials", trials, Dimension.NUMBER, 2, 1e6)
                    .orElse(200);
            output.publish(
                    terminal,
                    List.of(design.path()),
                    () -> design.use(catalog, file -> {
                        Tolerances tolerances =
                                Arguments.read("The tolerances", () -> Tolerances.of(file.design(), values(), own));
                        return new ToleranceReport(
                                ToleranceStudy.run(
                                        file.design(),
                                        tolerances,
                                        count,
                                        seed,
                                        threads.get(),
                                        terminal.progress(),
                                        trial -> {}),
                                file.path().toString(),
                                file.warnings());
                    }));
            return 0;
        }

        private Values values() {
            Values values = Values.of(Tolerances.PARAMETERS);
            for (Map.Entry<String, Optional<String>> each : Map.of(
                            "length", length, "angle", angle, "temperature", temperature, "expansion", expansion)
                    .entrySet()) {
                Values before = values;
                values = Arguments.read(
                        "--" + each.getKey(),
                        () -> each.getValue()
                                .map(text -> before.withText(each.getKey(), text))
                                .orElse(before));
            }
            return values;
        }
    }
}
