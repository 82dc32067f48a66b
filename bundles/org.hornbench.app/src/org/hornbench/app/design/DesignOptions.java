package org.hornbench.app.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hornbench.app.Request;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Solver;
import org.hornbench.horn.field.Range;
import org.hornbench.study.Solvers;

/** The parameters that name a design file and change it for one run, and the reading of it. */
final class DesignOptions {
    static final TaskParameter<Path> DESIGN = TaskParameter.input(
                    "design", "A *.horn.toml file, or a CSV of sections or of a contour.")
            .positional()
            .required()
            .withPlaceholder("DESIGN");
    static final TaskParameter<String> SOLVER = Declared.text(
            "solver", "ID", "Default: the design's, else the most accurate one whose cost is reasonable.");
    static final TaskParameter<Integer> THREADS = TaskParameter.of(
            CountParameter.of("threads", 1, 999_999, "The most threads to use. Default: one for each core.")
                    .optional());
    static final TaskParameter<String> FIGURES = Declared.text(
                    "figure", "ID", "Further figures of merit to follow, which the design does not require.")
            .list()
            .labelled("Further figures");

    static final TaskParameter<Map.Entry<String, String>> REQUIRE = TaskParameter.of(
                    "require",
                    "Set a key of the design's [requirements], as in vswr=1.2. defaults=none drops the"
                            + " report's targets.",
                    text -> Changes.parse(text, "vswr=1.2"))
            .repeated(0)
            .labelled("Requirements")
            .withPlaceholder("KEY=VALUE");

    private static final TaskParameter<List<Double>> FREQUENCIES = TaskParameter.of(
                    "freq",
                    "3.8GHz, or 3.7GHz,3.9GHz, or the band 3.7-4GHz, or START:STOP:POINTS. Default: the design's.",
                    Frequencies::parse)
            .labelled("Frequencies")
            .withPlaceholder("F");
    static final TaskParameter<String> MODES = Declared.text(
            "modes", "N", "N TE and N TM modes in the widest section. It selects a solver that counts modes.");
    private static final Changes CHANGES = new Changes("Change a dimension of the horn or a setting of the solver.");
    private static final TaskParameter<Metal> METAL = TaskParameter.of(
                    "metal", "The walls' metal or conductivity. Default: the design's, else aluminium.", Metal::parse)
            .withPlaceholder("NAME");
    private static final TaskParameter<Boolean> EXACT = TaskParameter.flag(
                    "exact", "Solve at every frequency of a sweep, and interpolate none.")
            .labelled("Solve every frequency");

    private static final List<TaskParameter<?>> OVERRIDES =
            Declared.join(List.of(MODES, CHANGES.parameter(), METAL, EXACT), FileOptions.TEXT);

    private DesignOptions() {}

    /** Returns the parameters of a task on a design, with its own among the first. */
    static List<TaskParameter<?>> around(List<? extends TaskParameter<?>> own) {
        return Declared.join(List.of(DESIGN, FREQUENCIES, SOLVER), own, OVERRIDES);
    }

    static int threads(Request<?> request) {
        return request.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
    }

    static InputFile open(Request<?> request) {
        return request.open(request.get(DESIGN), FileOptions.of(request));
    }

    /** Reads the design as its file has it. */
    static DesignFile read(Request<?> request, Catalog catalog) {
        return DesignFile.read(open(request), catalog);
    }

    /** Reads and changes the design, and does some work on it. An error is placed at the line or option at fault. */
    static <T> T use(Request<?> request, Catalog catalog, Function<DesignFile, T> work) {
        return use(request, read(request, catalog), catalog, work);
    }

    /** Does the same with a design that has been read. */
    static <T> T use(Request<?> request, DesignFile read, Catalog catalog, Function<DesignFile, T> work) {
        DesignFile file = changed(request, withRequirements(request, withSolver(request, read, catalog), catalog));
        try {
            return work.apply(file);
        } catch (InputException e) {
            throw locate(request, e, file);
        }
    }

    // A count of modes means a solver that works with modes, unless another is asked for.
    private static DesignFile withSolver(Request<?> request, DesignFile file, Catalog catalog) {
        if (!request.isGiven(SOLVER)) {
            return request.isGiven(MODES)
                            && file.design().solver().modeCountSetting().isEmpty()
                    ? file.with(MODES.blaming(() -> Solvers.modal(file.design(), catalog)))
                    : file;
        }
        return SOLVER.blaming(() -> file.withSolver(catalog.solver(request.get(SOLVER)), catalog));
    }

    /** Returns requirements with the keys that the request sets. */
    static Requirements required(Request<?> request, Requirements stated, Catalog catalog) {
        Requirements requirements = stated;
        for (Map.Entry<String, String> limit : request.all(REQUIRE)) {
            Requirements before = requirements;
            requirements = REQUIRE.blaming(() -> before.withText(limit.getKey(), limit.getValue(), catalog));
        }
        return requirements;
    }

    private static DesignFile withRequirements(Request<?> request, DesignFile file, Catalog catalog) {
        Requirements requirements = required(request, file.design().requirements(), catalog);
        for (String id : request.all(FIGURES)) {
            requirements = requirements.reporting(
                    FIGURES.blaming(() -> Plugins.find("figure", id, catalog.figures(), FigureOfMerit::id)));
        }
        return file.with(file.design().withRequirements(requirements));
    }

    private static DesignFile changed(Request<?> request, DesignFile file) {
        Design design = file.design()
                .withMetal(request.find(METAL).orElse(file.design().metal()))
                .withFrequenciesHz(
                        request.find(FREQUENCIES).orElse(file.design().frequenciesHz()));
        design = CHANGES.apply(request, request.isGiven(MODES) ? withModes(design, request.get(MODES)) : design);
        return file.with(request.get(EXACT) ? Solvers.adjusted(design, Solver::settingsForExactSweep) : design);
    }

    private static Design withModes(Design design, String count) {
        return MODES.blaming(() -> {
            Parameter<?> setting = design.solver()
                    .modeCountSetting()
                    .orElseThrow(() -> new InputException(
                            "The solver " + design.solver().id() + " has no count of modes.",
                            "Leave it out, or name another solver."));
            return design.withSettings(design.settings().withText(setting.key(), count));
        });
    }

    // An option that overrides a line of the file takes the blame for it.
    private static InputException locate(Request<?> request, InputException error, DesignFile file) {
        boolean ofFrequency = error.key().equals(Problem.FREQUENCY_KEY);
        if (CHANGES.sets(request, file.design(), error.key())) {
            return error.at(file.path() + " with --set", 0);
        } else if (error.key().equals(Range.KEY)) {
            return error.at("--range", 0);
        } else if (ofFrequency && file.design().frequenciesHz().isEmpty()) {
            return new InputException(error.problem(), "Give one with --freq, as in --freq 3.8GHz.")
                    .at(file.path().toString(), 0);
        }
        return file.locate(ofFrequency && request.isGiven(FREQUENCIES) ? error.about(file.feedKey()) : error);
    }
}
