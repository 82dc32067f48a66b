package org.hornbench.horn;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.TimeLimited;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;

/** A family of horns. A plug-in adds one by publishing this service. Implementations hold no state. */
public interface HornType {
    /** Returns the name that design files use: lower case, with hyphens. */
    String id();

    /** Returns the name for people. */
    String label();

    /** Returns a sentence or two on what the family is good for, for a person who is choosing one. It may be empty. */
    default String summary() {
        return "";
    }

    /** Declares the dimensions, in the order in which a form should show them. */
    List<Parameter<?>> parameters();

    /**
     * Returns the horn that the values describe.
     *
     * @throws InputException about the key at fault, if values are missing or do not fit together
     */
    @TimeLimited
    Geometry build(Values values);

    /** Says which parameters are the feed, the step and the aperture. */
    @TimeLimited
    default DimensionRoles dimensionRoles() {
        return DimensionRoles.byConvention(parameters());
    }

    /** Returns the start of a square horn that works as this round one does, if the type has such a counterpart. */
    @TimeLimited
    default Optional<Counterpart> squareCounterpart(Values values) {
        return Optional.empty();
    }

    /** Returns the values with whatever is counted from them fixed, so that a small error cannot add or drop a slot. */
    @TimeLimited
    default Values asBuilt(Values values) {
        return values;
    }

    /**
     * Returns the symbolic name of the plug-in that adds this type, which design files record. Hornbench fills it in.
     */
    default String plugin() {
        return "";
    }

    /**
     * Returns the id of the usual solver. A design that names none may give its settings, and gets it unless a better
     * one is known to model the whole horn. A plug-in's type that returns any other id than the default always gets it.
     */
    default String defaultSolver() {
        return Catalog.DEFAULT_SOLVER;
    }

    /**
     * Returns the design rules that the values break at a frequency, each with what to change. Texts name no frequency.
     */
    @TimeLimited
    default List<String> advice(Values values, double frequencyHz) {
        return List.of();
    }
}
