package org.hornbench.horn;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.horn.internal.FixedCatalog;

/** The horn types and solvers that are installed now. In OSGi it is a service, and its lists change with plug-ins. */
public interface Catalog {
    /** The solver of a design that names none. */
    String DEFAULT_SOLVER = "mode-matching";

    /** Returns the horn types in order of id. */
    List<HornType> hornTypes();

    /** Returns the solvers in order of id. */
    List<Solver> solvers();

    /** Returns a fixed catalog. */
    static Catalog of(List<HornType> hornTypes, List<Solver> solvers) {
        return new FixedCatalog(hornTypes, solvers);
    }

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Catalog fromClassPath() {
        return of(
                ServiceLoader.load(HornType.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList(),
                ServiceLoader.load(Solver.class).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList());
    }

    /** Finds a horn type, or throws an {@link InputException} that lists those installed. */
    default HornType hornType(String id) {
        return find("horn type", id, hornTypes(), HornType::id);
    }

    /** Finds a solver, or throws an {@link InputException} that lists those installed. */
    default Solver solver(String id) {
        return find("solver", id, solvers(), Solver::id);
    }

    private static <T> T find(String kind, String id, List<T> services, Function<T, String> idOf) {
        return services.stream()
                .filter(service -> idOf.apply(service).equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The " + kind + " " + Text.quote(id) + " is not installed.",
                        Text.suggest(id, services.stream().map(idOf).toList())));
    }
}
