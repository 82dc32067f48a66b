package org.hornbench.study;

import org.hornbench.horn.Catalog;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;

/** Chooses between a quick solver and an accurate one. */
public final class Solvers {
    private static final String FULL_WAVE = "full-wave";

    private Solvers() {}

    /** Returns a design with mode matching in place of full wave, where that can represent it. */
    public static Design quick(Design design, Catalog catalog) {
        return design.solver().id().equals(FULL_WAVE) && design.geometry() instanceof CircularProfile
                ? with(design, Catalog.DEFAULT_SOLVER, catalog)
                : design;
    }

    /** Returns the same, with mode matching refined only as far as a search needs, unless the design says how far. */
    public static Design forSearch(Design design, Catalog catalog) {
        Design quick = quick(design, catalog);
        return quick.solver().id().equals(Catalog.DEFAULT_SOLVER)
                        && !quick.settings().isGiven("tolerance")
                ? quick.withText("tolerance", "0.01")
                : quick;
    }

    /** Returns a design with the most accurate solver that takes it. */
    public static Design best(Design design, Catalog catalog) {
        Geometry geometry = design.geometry();
        return with(
                design,
                geometry.round() && geometry.feedMode().isPresent()
                        ? FULL_WAVE
                        : design.type().defaultSolver(),
                catalog);
    }

    private static Design with(Design design, String id, Catalog catalog) {
        return catalog.solvers().stream()
                .filter(solver -> solver.id().equals(id))
                .findFirst()
                .map(design::withSolver)
                .orElse(design);
    }
}
