package org.hornbench.horn;

import java.util.List;
import java.util.ServiceLoader;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.horn.internal.FixedCatalog;

/** The horn types, solvers and figures that are installed. In OSGi it is a service, whose lists follow plug-ins. */
public interface Catalog {
    /** The usual solver of most horn types: see {@link HornType#defaultSolver()}. */
    String DEFAULT_SOLVER = "mode-matching";

    /** Returns the horn types in order of id. */
    List<HornType> hornTypes();

    /** Returns the solvers in order of id. */
    List<Solver> solvers();

    /** Returns the figures of merit, in {@link StandardFigures#ORDER}. Those that ship are always among them. */
    default List<FigureOfMerit> figures() {
        return StandardFigures.all();
    }

    /** Returns a fixed catalog. */
    static Catalog of(List<HornType> hornTypes, List<Solver> solvers) {
        return of(hornTypes, solvers, List.of());
    }

    /** Returns a fixed catalog with further figures of merit. */
    static Catalog of(List<HornType> hornTypes, List<Solver> solvers, List<FigureOfMerit> figures) {
        return new FixedCatalog(hornTypes, solvers, figures);
    }

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Catalog fromClassPath() {
        return of(
                Plugins.load(HornType.class, HornType::id),
                Plugins.load(Solver.class, Solver::id),
                Plugins.load(FigureOfMerit.class, FigureOfMerit::id));
    }

    /** Finds a horn type, or throws an {@link InputException} that lists those installed. */
    default HornType hornType(String id) {
        return Plugins.find("horn type", id, hornTypes(), HornType::id);
    }

    /** Finds a solver, or throws an {@link InputException} that lists those installed. */
    default Solver solver(String id) {
        return Plugins.find("solver", id, solvers(), Solver::id);
    }
}
