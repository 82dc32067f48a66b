package org.hornbench.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.study.BudgetStudy;

/** Reads the design, pattern and sweep that a budget names. */
final class BudgetSources {
    /** A measurement within this share of the budget's frequency stands for it. */
    private static final double NEAR = 0.005;

    private BudgetSources() {}

    static BudgetStudy.Sources read(
            BudgetFile file,
            Catalog catalog,
            Function<Path, DataFile> reader,
            Progress progress,
            List<String> warnings) {
        Function<String, Optional<Path>> named =
                key -> Optional.ofNullable(file.sources().get(key));
        DoubleSupplier frequency = () -> file.plan()
                .frequencyHz()
                .orElseThrow(() -> new InputException(
                        "The files that are named need a frequency.",
                        "Add one at the top, as in frequency = \"3.8 GHz\"."));
        Function<Path, DataFile> data = source -> {
            DataFile read = reader.apply(source);
            warnings.addAll(read.warningsAndNotes());
            return read;
        };
        return new BudgetStudy.Sources(
                named.apply("design")
                        .map(design -> DesignFile.read(design, ReadOptions.DEFAULTS, catalog)
                                .simulate(List.of(frequency.getAsDouble()), progress, warnings)
                                .middle()),
                named.apply("pattern").map(source -> pattern(data.apply(source), frequency.getAsDouble())),
                named.apply("match").map(source -> match(data.apply(source).sweep(), frequency.getAsDouble())));
    }

    private static Pattern pattern(DataFile file, double frequencyHz) {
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

    private static Reflection match(ReflectionSweep sweep, double frequencyHz) {
        return sweep.at(frequencyHz)
                .or(() -> sweep.points().stream()
                        .filter(point -> Math.abs(point.frequencyHz() / frequencyHz - 1) <= NEAR)
                        .findFirst())
                .filter(point -> point.vswr().isPresent())
                .orElseThrow(() -> new InputException(
                                "The sweep gives no VSWR at the budget's frequency.", "Measure there, or state vswr.")
                        .about("antenna.match"));
    }
}
