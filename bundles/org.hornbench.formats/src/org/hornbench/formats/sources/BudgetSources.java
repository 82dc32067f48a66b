package org.hornbench.formats.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.study.BudgetStudy;
import org.hornbench.study.Simulation;

/**
 * The design, pattern and sweep that a budget names.
 *
 * @param design at the budget's frequency, for the caller to simulate
 */
public record BudgetSources(
        BudgetFile file,
        Optional<DesignFile> design,
        Optional<Pattern> pattern,
        Optional<Reflection> match,
        List<String> dataWarnings) {
    /** A measurement within this share of the budget's frequency stands for it. */
    private static final double NEAR = 0.005;

    /** Reads them. An error that has no place is about a key of the budget. */
    public static BudgetSources read(BudgetFile file, Catalog catalog, Function<Path, DataFile> reader) {
        Function<String, Optional<Path>> named =
                key -> Optional.ofNullable(file.sources().get(key));
        List<String> warnings = new ArrayList<>();
        Function<Path, DataFile> data = source -> {
            DataFile read = reader.apply(source);
            warnings.addAll(read.warningsAndNotes());
            return read;
        };
        Optional<DesignFile> design = named.apply("design")
                .map(source -> DesignFile.read(source, ReadOptions.DEFAULTS, catalog))
                .map(read -> read.with(read.design().withFrequenciesHz(List.of(frequencyHz(file)))));
        Optional<Pattern> pattern =
                named.apply("pattern").map(source -> pattern(data.apply(source), frequencyHz(file)));
        Optional<Reflection> match =
                named.apply("match").map(source -> match(data.apply(source).sweep(), frequencyHz(file)));
        return new BudgetSources(file, design, pattern, match, List.copyOf(warnings));
    }

    /** Returns what a budget takes, given the simulation of the design. */
    public BudgetStudy.Sources with(Optional<Simulation> predicted) {
        return new BudgetStudy.Sources(predicted.map(Simulation::middle), pattern, match);
    }

    /** Returns the warnings of the budget's file, the design, its simulation and the data. */
    public List<String> warnings(Optional<Simulation> predicted) {
        List<String> all = new ArrayList<>(file.warnings());
        predicted.ifPresent(simulation -> all.addAll(design.orElseThrow().warnings(simulation)));
        all.addAll(dataWarnings);
        return all;
    }

    private static double frequencyHz(BudgetFile file) {
        return file.plan()
                .frequencyHz()
                .orElseThrow(() -> new InputException(
                        "The files that are named need a frequency.",
                        "Add one at the top, as in frequency = \"3.8 GHz\"."));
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
