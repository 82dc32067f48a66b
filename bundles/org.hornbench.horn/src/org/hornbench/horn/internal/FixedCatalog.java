package org.hornbench.horn.internal;

import java.util.Comparator;
import java.util.List;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;

/** A catalog of given services. */
public record FixedCatalog(List<HornType> hornTypes, List<Solver> solvers) implements Catalog {
    public FixedCatalog {
        hornTypes =
                hornTypes.stream().sorted(Comparator.comparing(HornType::id)).toList();
        solvers = solvers.stream().sorted(Comparator.comparing(Solver::id)).toList();
    }
}
