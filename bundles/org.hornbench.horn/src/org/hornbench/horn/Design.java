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
 * @param settings values for the solver's parameters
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
        Requirements requirements) {
    public Design {
        frequenciesHz = List.copyOf(frequenciesHz);
    }

    /** Starts a design in aluminium, with the solver's default settings, the report's targets and no frequency. */
    public static Design of(String name, HornType type, Values dimensions, Solver solver) {
        Values settings = Values.of(solver.parameters());
        return new Design(
                name, "", type, dimensions, Metal.ALUMINIUM, List.of(), solver, settings, Requirements.DEFAULTS);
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
        return new Design(value, notes, type, dimensions, metal, frequenciesHz, solver, settings, requirements);
    }

    public Design withNotes(String value) {
        return new Design(name, value, type, dimensions, metal, frequenciesHz, solver, settings, requirements);
    }

    public Design withDimensions(Values value) {
        return new Design(name, notes, type, value, metal, frequenciesHz, solver, settings, requirements);
    }

    public Design withMetal(Metal value) {
        return new Design(name, notes, type, dimensions, value, frequenciesHz, solver, settings, requirements);
    }

    public Design withFrequenciesHz(List<Double> value) {
        return new Design(name, notes, type, dimensions, metal, value, solver, settings, requirements);
    }

    /** Returns this design with another solver, at that solver's default settings. */
    public Design withSolver(Solver value) {
        Values defaults = value.id().equals(solver.id()) ? settings : Values.of(value.parameters());
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, value, defaults, requirements);
    }

    public Design withSettings(Values value) {
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, solver, value, requirements);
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
        return new Design(name, notes, type, dimensions, metal, frequenciesHz, solver, settings, value);
    }
}
