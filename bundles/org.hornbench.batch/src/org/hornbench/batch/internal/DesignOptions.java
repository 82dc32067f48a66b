package org.hornbench.batch.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Problem;
import org.hornbench.horn.field.Range;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A design file, and the options that change it for one run. */
final class DesignOptions {
    @Parameters(
            index = "0",
            paramLabel = "DESIGN",
            description = "A *.horn.toml file, or a CSV of sections or of a contour.")
    private Path path = Path.of("");

    @Option(
            names = "--freq",
            paramLabel = "F",
            description = "3.8GHz, or 3.7GHz,3.9GHz, or START:STOP:POINTS. Default: the design's.")
    private Optional<String> frequencies = Optional.empty();

    @Option(names = "--solver", paramLabel = "ID", description = "Default: the design's, else mode-matching.")
    private Optional<String> solver = Optional.empty();

    @Option(
            names = "--modes",
            paramLabel = "N",
            description = "N TE and N TM modes in the widest section. Default: enough to converge.")
    private Optional<String> modes = Optional.empty();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a dimension of the horn or a setting of the solver; may repeat.")
    private Map<String, String> changes = new LinkedHashMap<>();

    @Option(
            names = "--metal",
            paramLabel = "NAME",
            description = "The walls' metal or conductivity. Default: the design's, else aluminium.")
    private Optional<String> metal = Optional.empty();

    @Option(names = "--exact", description = "Solve at every frequency of a sweep, and interpolate none.")
    private boolean exact;

    @Mixin
    private TextOptions text = new TextOptions();

    Path path() {
        return path;
    }

    boolean namesSolver() {
        return solver.isPresent();
    }

    ReadOptions reading() {
        return text.get();
    }

    /** Reads the design, and does some work on it. An error is placed at the line or option that caused it. */
    <T> T use(Catalog catalog, Function<DesignFile, T> work) {
        DesignFile file = DesignFile.read(path, text.get(), catalog);
        Design changed = withOptions(file.design(), catalog);
        Design design = exact && changed.settings().describe().containsKey("sweep")
                ? changed.withText("sweep", "exact")
                : changed;
        try {
            return work.apply(file.with(design));
        } catch (InputException e) {
            throw locate(e, file, design);
        }
    }

    private Design withOptions(Design fromFile, Catalog catalog) {
        // A count of modes means mode matching, unless another solver is asked for.
        Optional<String> id = solver.or(() -> modes.map(count -> Catalog.DEFAULT_SOLVER));
        Design chosen = Arguments.read(
                "--solver",
                () -> id.map(catalog::solver).map(fromFile::withSolver).orElse(fromFile));
        return Arguments.changed(
                chosen.withMetal(Arguments.read(
                                "--metal", () -> metal.map(Metal::parse).orElse(chosen.metal())))
                        .withFrequenciesHz(Arguments.read(
                                "--freq",
                                () -> frequencies.map(Frequencies::parse).orElse(chosen.frequenciesHz())))
                        .withSettings(Arguments.read(
                                "--modes",
                                () -> modes.map(n -> chosen.settings().withText("modes", n))
                                        .orElse(chosen.settings()))),
                changes);
    }

    // An option that overrides a line of the file takes the blame for it.
    private InputException locate(InputException error, DesignFile file, Design design) {
        boolean ofFrequency = error.key().equals(Problem.FREQUENCY_KEY);
        if (changes.containsKey(error.key())) {
            return error.at(path + " with --set", 0);
        } else if (error.key().equals(Range.KEY)) {
            return error.at("--range", 0);
        } else if (ofFrequency && design.frequenciesHz().isEmpty()) {
            return new InputException(error.problem(), "Give one with --freq, as in --freq 3.8GHz.")
                    .at(path.toString(), 0);
        }
        String feed = Stream.of("feed_guide", "feed_width")
                .filter(file.lines()::containsKey)
                .findFirst()
                .orElse("feed_radius");
        return file.locate(ofFrequency && frequencies.isPresent() ? error.about(feed) : error);
    }
}
