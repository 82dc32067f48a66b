package org.hornbench.horn;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.TimeLimited;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;

/**
 * A method of predicting horns. A plug-in adds one by publishing this service. Any thread may call it.
 *
 * <p>A solver that overrides {@link #knownFeatures}, {@link #addedFeatures} and {@link #estimate} takes part in the
 * automatic choice. Any other runs only where a design or its type names it, and no other is put in its place.
 */
public interface Solver {
    /** Returns the name that design files and options use: lower case, with hyphens. */
    String id();

    /** Declares the settings. */
    List<Parameter<?>> parameters();

    /** Returns the features that it models. It is never given a design that has any other. */
    default Set<Feature> knownFeatures() {
        // A solver that does not say checks the class of the geometry itself, and can have met only these.
        return Set.of(
                Feature.CIRCULAR_WALLS,
                Feature.RECTANGULAR_WALLS,
                Feature.UNDERCUT,
                Feature.REFLECTOR,
                Feature.UNDECLARED);
    }

    /**
     * Returns the features that it adds to the geometry at these settings, such as a lens whose thickness is a setting.
     * Another solver would leave them out. Most solvers add none, and return the empty set.
     */
    default Set<Feature> addedFeatures(Values settings) {
        return Set.of(Feature.UNDECLARED);
    }

    /**
     * Says how accurately and at what cost it would solve a problem whose features it knows, from the problem's size
     * alone. It must be quick. It is empty if the solver does not say.
     *
     * @throws InputException that says why, if it cannot take the problem
     */
    @TimeLimited
    default Optional<SolverEstimate> estimate(Problem problem) {
        return Optional.empty();
    }

    /** Returns settings that are just fine enough to rank the trials of a search. Those that were given stay. */
    default Values settingsForSearch(Values settings) {
        return settings;
    }

    /** Returns settings that are just fine enough for a beamwidth, which settles long before S11 does. */
    default Values settingsForBeamwidth(Values settings) {
        return settings;
    }

    /** Returns settings that interpolate no frequency. By convention, a setting {@code sweep} becomes {@code exact}. */
    default Values settingsForExactSweep(Values settings) {
        return settings.describe().containsKey("sweep") ? settings.withText("sweep", "exact") : settings;
    }

    /** Returns the setting that fixes the number of modes, if it has one. By convention it is {@code modes}. */
    default Optional<Parameter<?>> modeCountSetting() {
        return parameters().stream().filter(each -> each.key().equals("modes")).findFirst();
    }

    /** Returns whether its solutions have {@link Solution#rays()}. */
    default boolean tracesRays() {
        return false;
    }

    /** Loads whatever libraries these settings need, so that a caller can leave that out of a timing. */
    default void load(Values settings) {
        // most solvers have none
    }

    /**
     * Returns one solution for each frequency, in order. The other frequencies change none by more than 1e-4 in S11.
     *
     * @throws InputException if the solver cannot represent the horn, or the problem will not fit in memory
     * @throws CancellationException if the progress was cancelled
     */
    List<Solution> solve(Problem problem, Progress progress);
}
