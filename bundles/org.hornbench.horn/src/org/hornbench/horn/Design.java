package org.hornbench.horn;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;

/**
 * A horn, how it is to be predicted, and what is asked of it.
 *
 * @param notes the author's remarks, which reports repeat
 * @param dimensions values for the type's parameters
 * @param frequenciesHz may be empty until the design is simulated
 * @param solver while the choice is open, the type's usual one. A simulation's own design has the one that ran
 * @param settings values for the solver's parameters
 * @param choice how it came by its solver
 */
public record Design(
        String name,
        String notes,
        HornType type,
        Values dimensions,
        Metal metal,
        List<Double> frequenciesHz,
        Solver solver,
        Values settings,
        Requirements requirements,
        SolverChoice choice) {
    public Design {
        frequenciesHz = List.copyOf(frequenciesHz);
    }

    /** Makes a design that names its solver. */
    public Design(
            String name,
            String notes,
            HornType type,
            Values dimensions,
            Metal metal,
            List<Double> frequenciesHz,
            Solver solver,
            Values settings,
            Requirements requirements) {
        this(name, notes, type, dimensions, metal, frequenciesHz, solver, settings, requirements, SolverChoice.NAMED);
    }

    /** Starts a design in aluminium, with the solver's default settings, the report's targets and no frequency. */
    public static Design of(String name, HornType type, Values dimensions, Solver solver) {
        Values settings = Values.of(solver.parameters());
        return new Design(
                name, "", type, dimensions, Metal.ALUMINIUM, List.of(), solver, settings, Requirements.DEFAULTS);
    }

    /**
     * Starts the same with no solver named, so that one is chosen when it is simulated.
     *
     * @throws InputException if the type's usual solver is not installed
     */
    public static Design automatic(String name, HornType type, Values dimensions, Catalog catalog) {
        return of(name, type, dimensions, catalog.solver(type.defaultSolver())).withChoice(SolverChoice.among(catalog));
    }

    public Geometry geometry() {
        Geometry geometry = type.build(dimensions);
        Flare.requireSlantRead(type, dimensions);
        return geometry;
    }

    /**
     * Returns what the solver is to be asked.
     *
     * @throws InputException if the horn has a feature that the solver does not know, or no frequency that it carries
     */
    public Problem problem(int threads) {
        var problem = new Problem(geometry(), metal, frequenciesHz, settings, threads);
        Feature.requireKnown(solver, problem.geometry());
        // A shape of its own together with a solver of its own means that the walls are not the whole horn.
        String own = type.defaultSolver();
        if (problem.geometry().features().contains(Feature.UNDECLARED)
                && !solver.knownFeatures().contains(Feature.UNDECLARED)
                && !own.equalsIgnoreCase(solver.id())
                && !own.equals(Catalog.DEFAULT_SOLVER)) {
            throw new InputException(
                    "The solver " + solver.id() + " cannot represent a horn of the type " + type.id()
                            + ", which may have parts that only " + own + " knows.",
                    "Choose the solver " + own + ".");
        }
        return problem;
    }

    public Design withName(String value) {
        return new Design(value, notes, type, dimensions, metal, frequenciesHz, solver, settings, requirements, choice);
    }

    public Design withNotes(String value) {
        return new Design(name, value, type, dimensions, metal, frequenciesHz, solver, settings, requirements, choice);
    }

    public Design withDimensions(Values value) {
        return new Design(name, notes, type, value, metal, frequenciesHz, solver, settings, requirements, choice);
    }

    public Design withMetal(Metal value) {
        return new Design(name, notes, type, dimensions, value, frequenciesHz, solver, settings, requirements, choice);
    }

    public Design withFrequenciesHz(List<Double> value) {
        return new Design(name, notes, type, dimensions, metal, value, solver, settings, requirements, choice);
    }

    /** Returns this design naming a solver. Unless that is its own, the settings become that solver's defaults. */
    public Design withSolver(Solver value) {
        Values defaults = value.id().equals(solver.id()) ? settings : Values.of(value.parameters());
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, value, defaults, requirements);
    }

    /** Returns this design with other settings. To change one is to choose the solver that it belongs to. */
    public Design withSettings(Values value) {
        SolverChoice made = value.equals(settings) ? choice : choice.afterSetting();
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, solver, value, requirements, made);
    }

    public Design withChoice(SolverChoice value) {
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, solver, settings, requirements, value);
    }

    /**
     * Returns this design with one dimension or solver setting changed, from text as a person types it.
     *
     * @throws InputException if neither has the key, or the value does not suit it
     */
    public Design withText(String key, String text) {
        List<Parameter<?>> all = Stream.concat(dimensions.parameters().stream(), settings.parameters().stream())
                .toList();
        Values.of(all).parameter(key); // refuses an unknown key, with both kinds to suggest from
        return dimensions.everyKey().stream().anyMatch(each -> each.key().equals(key))
                ? withDimensions(withWavelength(dimensions).withText(key, text))
                : withSettings(withWavelength(settings).withText(key, text));
    }

    // A design that has no wavelength yet takes that at the middle of its frequencies.
    private Values withWavelength(Values values) {
        OptionalDouble known = dimensions.wavelengthM();
        if (known.isEmpty() && frequenciesHz.isEmpty()) {
            return values;
        }
        return values.withWavelength(known.orElseGet(
                () -> 2 * Physics.LIGHT_SPEED / (Collections.min(frequenciesHz) + Collections.max(frequenciesHz))));
    }

    public Design withRequirements(Requirements value) {
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, solver, settings, value, choice);
    }
}
