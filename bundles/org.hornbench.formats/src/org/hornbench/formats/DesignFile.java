package org.hornbench.formats;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.internal.SectionListReader;
import org.hornbench.formats.internal.TomlDesignReader;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Solver;
import org.hornbench.study.Simulation;
import org.hornbench.study.Solvers;

/**
 * A design, and where in its file each key stood.
 *
 * @param lines by key, as an {@link InputException} names it; the empty key gives the line for any other
 */
public record DesignFile(Path path, Design design, Map<String, Integer> lines, List<String> warnings) {
    private static final String ACROSS = "(r|radius|rho|d|dia|diam|diameter|(half_)?(width|height))";
    private static final String CONTOUR_HEADING =
            "(?iu)\\W*(z[\\W_].{0,20}\\b" + ACROSS + "|" + ACROSS + "[\\W_].{0,20}\\bz)[\\W_].{0,20}";

    public DesignFile {
        lines = Map.copyOf(lines);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a {@code *.horn.toml} file or a table of sections, told apart by content.
     *
     * @throws InputException that names the file and the line, if the design is not sound
     */
    public static DesignFile read(Path path, ReadOptions options, Catalog catalog) {
        return read(InputFile.open(path, options), catalog);
    }

    /** Returns whether a file is a design, as against a pattern or a sweep. */
    public static boolean recognises(InputFile file) {
        return TomlDesignReader.recognises(file) && !file.lowerCaseName().endsWith(".job.toml")
                || file.head()
                        .lines()
                        .limit(50)
                        .anyMatch(line -> line.matches("(?i)(?=.{0,300}$)(?=.*\\blength).*(radius|diameter|width).*")
                                || line.matches(CONTOUR_HEADING));
    }

    /** Reads a file that has been opened. */
    public static DesignFile read(InputFile file, Catalog catalog) {
        DesignFile read = TomlDesignReader.recognises(file)
                ? TomlDesignReader.read(file, catalog)
                : SectionListReader.read(file, catalog);
        Design design = read.placing(() -> withPatterns(read.design, file.path().resolveSibling("")));
        read.placing(design::geometry);
        List<String> warnings = new ArrayList<>(read.warnings);
        warnings.addAll(Solvers.warnings(design, design.solver(), catalog));
        return new DesignFile(read.path, design, read.lines, warnings);
    }

    /** Reads the pattern files that a design names and does not hold yet, in any format that ships with Hornbench. */
    public static Design withPatterns(Design design, Path folder) {
        Values values = design.dimensions();
        for (Parameter<?> parameter : values.parameters()) {
            if (parameter instanceof PatternParameter named
                    && values.find(named)
                            .filter(source -> source.patterns().isEmpty())
                            .isPresent()) {
                try {
                    Path file = folder.resolve(values.get(named).file());
                    values = values.with(
                            named,
                            new PatternParameter.Source(
                                    file.toString(),
                                    Formats.fromClassPath()
                                            .read(file, ReadOptions.DEFAULTS)
                                            .patterns()));
                } catch (InvalidPathException e) {
                    throw new InputException(named.key() + " is not the name of a file.", "Correct it.")
                            .about(named.key());
                } catch (InputException e) {
                    throw !e.remedy().contains("--")
                            ? e
                            : new InputException(
                                            e.problem(),
                                            e.remedy()
                                                    + " That is an option of hornbench convert, which can"
                                                    + " write a copy for the design to name.")
                                    .at(e.source(), e.line());
                }
            }
        }
        return design.withDimensions(values);
    }

    /**
     * Returns this file as if it named another solver, with a warning of anything that this solver may leave out.
     *
     * @throws InputException if it is known to leave something out
     */
    public DesignFile withSolver(Solver solver, Catalog catalog) {
        List<String> changed = new ArrayList<>(warnings);
        changed.removeAll(Solvers.warnings(design, design.solver(), catalog));
        changed.addAll(Solvers.warnings(design, solver, catalog));
        return new DesignFile(path, design.withSolver(solver), lines, changed);
    }

    /** Returns the key by which the file gives the feed's size, or the empty key. */
    public String feedKey() {
        return Stream.<Parameter<?>>concat(Stream.of(Flare.FEED_GUIDE), design.type().dimensionRoles().feed().stream())
                .map(Parameter::key)
                .filter(lines::containsKey)
                .findFirst()
                .orElse("");
    }

    /** Returns this file as if it held another design. */
    public DesignFile with(Design other) {
        return new DesignFile(path, other, lines, warnings);
    }

    /** Returns this file's warnings, and then those of a simulation of its design, which name the file. */
    public List<String> warnings(Simulation simulation) {
        return Stream.concat(warnings.stream(), simulation.warnings().stream().map(warning -> path + ": " + warning))
                .toList();
    }

    /**
     * Simulates the design at given frequencies, places any error in this file, and adds its warnings to a list.
     *
     * @deprecated Run the task {@code simulate} of {@code org.hornbench.app}, or call {@link Simulation#run} within
     *     {@link #placing}.
     */
    @Deprecated
    public Simulation simulate(List<Double> frequenciesHz, Progress progress, List<String> allWarnings) {
        Simulation simulation = placing(() -> Simulation.run(
                design.withFrequenciesHz(frequenciesHz),
                BeamOptions.DEFAULTS,
                Runtime.getRuntime().availableProcessors(),
                progress));
        allWarnings.addAll(warnings(simulation));
        return simulation;
    }

    /** Does some work on the design, and places its error in this file. */
    public <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw locate(e);
        }
    }

    /** Places an engine's error at the line of the key that it names. */
    public InputException locate(InputException error) {
        return error.at(path.toString(), lines.getOrDefault(error.key(), lines.getOrDefault("", 0)));
    }
}
