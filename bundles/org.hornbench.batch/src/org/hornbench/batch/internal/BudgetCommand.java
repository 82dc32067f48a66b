package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.report.BudgetReport;
import org.hornbench.study.BudgetStudy;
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
    /** A measurement within this share of the budget's frequency stands for it. */
    private static final double NEAR = 0.005;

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
        private final List<String> warnings = new ArrayList<>();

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
                    .orElse(1e5);
            BudgetFile file = BudgetFile.read(path, reading.get());
            warnings.addAll(file.warnings());
            BudgetReport report = output.publish(
                    terminal,
                    Stream.concat(Stream.of(path), file.sources().values().stream())
                            .toList(),
                    () -> {
                        try {
                            return new BudgetReport(
                                    path.toString(),
                                    BudgetStudy.of(file.plan(), sources(file), seed, count, terminal.progress()),
                                    warnings);
                        } catch (InputException e) {
                            throw file.locate(e);
                        }
                    });
            return check && !report.study().met() ? Commands.CHECK_FAILED : 0;
        }

        private BudgetStudy.Sources sources(BudgetFile file) {
            Function<String, Optional<Path>> named =
                    key -> Optional.ofNullable(file.sources().get(key));
            DoubleSupplier frequency = () -> file.plan()
                    .frequencyHz()
                    .orElseThrow(() -> new InputException(
                            "The files that are named need a frequency.",
                            "Add one at the top, as in frequency = \"3.8 GHz\"."));
            return new BudgetStudy.Sources(
                    named.apply("design")
                            .map(design -> Designs.simulate(
                                            DesignFile.read(design, reading.get(), catalog),
                                            List.of(frequency.getAsDouble()),
                                            terminal,
                                            warnings)
                                    .predictions()
                                    .getFirst()),
                    named.apply("pattern").map(source -> pattern(read(source), frequency.getAsDouble())),
                    named.apply("match").map(source -> match(read(source).sweep(), frequency.getAsDouble())));
        }

        private DataFile read(Path source) {
            DataFile file = formats.read(source, reading.get());
            warnings.addAll(file.warningsAndNotes());
            return file;
        }

        private Pattern pattern(DataFile file, double frequencyHz) {
            ToDoubleFunction<Pattern> gap =
                    pattern -> Math.abs(pattern.info().frequencyHz().orElse(frequencyHz) / frequencyHz - 1);
            double least = file.patterns().stream().mapToDouble(gap).min().orElseThrow();
            List<Pattern> nearest = file.patterns().stream()
                    .filter(pattern -> gap.applyAsDouble(pattern) == least && least <= NEAR)
                    .toList();
            if (nearest.size() != 1) {
                throw new InputException(
                                "The file has " + nearest.size() + " patterns at the budget's frequency.",
                                "Give it one, with hornbench convert.")
                        .about("antenna.pattern");
            }
            return nearest.getFirst();
        }

        private Reflection match(ReflectionSweep sweep, double frequencyHz) {
            return sweep.at(frequencyHz)
                    .or(() -> sweep.points().stream()
                            .filter(point -> Math.abs(point.frequencyHz() / frequencyHz - 1) <= NEAR)
                            .findFirst())
                    .filter(point -> point.vswr().isPresent())
                    .orElseThrow(() -> new InputException(
                                    "The sweep gives no VSWR at the budget's frequency.",
                                    "Measure there, or state vswr.")
                            .about("antenna.match"));
        }
    }
}
