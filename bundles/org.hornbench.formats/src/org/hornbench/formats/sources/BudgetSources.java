package org.hornbench.formats.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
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
 * @param readAs how each file of data was understood, by its path
 */
public record BudgetSources(
        BudgetFile file,
        Optional<DesignFile> design,
        Optional<Pattern> pattern,
        Optional<Reflection> match,
        List<String> dataWarnings,
        Map<String, String> readAs) {
    /** A measurement within this share of the budget's frequency stands for it. */
    private static final double NEAR = 0.005;

    public BudgetSources(
            BudgetFile file,
            Optional<DesignFile> design,
            Optional<Pattern> pattern,
            Optional<Reflection> match,
            List<String> dataWarnings) {
        this(file, design, pattern, match, dataWarnings, Map.of());
    }

    /** Reads them. An error that has no place is about a key of the budget. */
    public static BudgetSources read(BudgetFile file, Catalog catalog, Function<Path, DataFile> reader) {
        return read(file, catalog, (path, wanted) -> reader.apply(path));
    }

    /** Reads them with a reader that is told what is wanted of each file. */
    public static BudgetSources read(
            BudgetFile file, Catalog catalog, BiFunction<Path, ReadOptions.Content, DataFile> reader) {
        Function<String, Optional<Path>> named =
                key -> Optional.ofNullable(file.sources().get(key));
        List<String> warnings = new ArrayList<>();
        Map<String, String> readAs = new LinkedHashMap<>();
        BiFunction<Path, ReadOptions.Content, DataFile> data = (source, wanted) -> {
            DataFile read = reader.apply(source, wanted);
            readAs.merge(
                    read.path().toString(),
                    read.readAs(),
                    (first, second) -> first.equals(second) ? first : first + " " + second);
            warnings.addAll(read.warningsAndNotes());
            return read;
        };
        Optional<DesignFile> design = named.apply("design")
                .map(source -> DesignFile.read(source, ReadOptions.DEFAULTS, catalog))
                .map(read -> read.with(read.design().withFrequenciesHz(List.of(frequencyHz(file)))));
        Optional<Pattern> pattern = named.apply("pattern")
                .map(source -> pattern(data.apply(source, ReadOptions.Content.PATTERN), frequencyHz(file)));
        Optional<Reflection> match = named.apply("match")
                .map(source ->
                        match(data.apply(source, ReadOptions.Content.REFLECTION).sweep(), frequencyHz(file)));
        return new BudgetSources(
                file, design, pattern, match, List.copyOf(warnings), Collections.unmodifiableMap(readAs));
    }

    /** Returns what a budget takes, given the simulation of the design. */
    public BudgetStudy.Sources with(Optional<Simulation> predicted) {
        return new BudgetStudy.Sources(
                predicted.map(Simulation::middle), pattern, match, predicted.map(Simulation::design));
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
