package org.hornbench.horn;

import java.util.List;

/**
 * How a design came by its solver.
 *
 * @param candidates the solvers that were installed when a design that names none was made; else empty
 * @param warning what a result must say of the choice, such as that a better solver was too dear; or empty
 */
public record SolverChoice(Basis basis, List<Solver> candidates, String warning) {
    /** That of a design that names its solver. */
    public static final SolverChoice NAMED = new SolverChoice(Basis.NAME, List.of(), "");

    /** What decides the solver. */
    public enum Basis {
        /** The user names it. */
        NAME,
        /** The user names none, but gives a setting of the type's usual solver. */
        SETTING,
        /** Nothing yet: the choice is made when the design is simulated. The type's usual solver stands in. */
        OPEN,
        /** The solvers' own estimates. */
        AUTOMATIC
    }

    public SolverChoice {
        candidates = List.copyOf(candidates);
    }

    /** Leaves the choice among the installed solvers open. */
    public static SolverChoice among(Catalog catalog) {
        return new SolverChoice(Basis.OPEN, catalog.solvers(), "");
    }

    /** Returns whether the user has no part in it, so that a saved design says nothing of its solver. */
    public boolean isAutomatic() {
        return basis == Basis.OPEN || basis == Basis.AUTOMATIC;
    }

    /** Returns what it becomes when the user changes a setting, which belongs to one solver. */
    SolverChoice afterSetting() {
        return basis == Basis.OPEN || basis == Basis.SETTING ? new SolverChoice(Basis.SETTING, candidates, "") : NAMED;
    }
}
