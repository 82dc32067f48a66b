package org.hornbench.horn;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;

/**
 * A part of an antenna that a solver must model if its result is to be right. A geometry lists those that it has, and a
 * solver those that it knows. A plug-in makes its own, such as {@code new Feature("a dielectric lens")}.
 *
 * @param description completes the sentence "The horn has ...". Features with the same description are the same
 */
public record Feature(String description) {
    /** Bare metal of revolution, fed by a circular guide. */
    public static final Feature CIRCULAR_WALLS = new Feature("circular metal walls");

    /** Bare metal of rectangular section, fed by a guide whose field lies along the height. */
    public static final Feature RECTANGULAR_WALLS = new Feature("rectangular metal walls");

    /** An inside that {@link Geometry#outline()} has and {@link Geometry#wall()} leaves out. */
    public static final Feature UNDERCUT = new Feature("an inner wall that runs backward");

    /** Bare metal that only {@link Geometry#surface()} describes. */
    public static final Feature SURFACE = new Feature("metal walls that are neither circular nor rectangular");

    /** A mirror, together with what lights it. */
    public static final Feature REFLECTOR = new Feature("a reflector");

    /** Stands for whatever a geometry or a solver holds that does not list its features. That may be nothing. */
    public static final Feature UNDECLARED = new Feature("parts that its plug-in does not declare");

    /**
     * Refuses a geometry with a feature that a solver does not know. {@link #UNDECLARED} passes, since only the horn's
     * type can tell whether it matters: see {@link Design#problem}.
     *
     * @throws InputException that names the features
     */
    public static void requireKnown(Solver solver, Geometry geometry) {
        Set<Feature> unknown = new HashSet<>(geometry.features());
        unknown.removeAll(solver.knownFeatures());
        unknown.remove(UNDECLARED);
        if (!unknown.isEmpty()) {
            throw new InputException(
                    "The solver " + solver.id() + " cannot represent " + describe(unknown) + ".",
                    "Choose another solver.");
        }
    }

    /** Returns some features in words, in alphabetical order. */
    public static String describe(Set<Feature> features) {
        return features.stream().map(Feature::description).sorted().collect(Collectors.joining(" and "));
    }
}
