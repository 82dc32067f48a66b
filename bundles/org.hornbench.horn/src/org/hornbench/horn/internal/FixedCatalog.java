package org.hornbench.horn.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;
import org.hornbench.horn.StandardFigures;

/** A catalog of given services. */
public record FixedCatalog(List<HornType> hornTypes, List<Solver> solvers, List<FigureOfMerit> figures)
        implements Catalog {
    public FixedCatalog {
        hornTypes =
                hornTypes.stream().sorted(Comparator.comparing(HornType::id)).toList();
        solvers = solvers.stream().sorted(Comparator.comparing(Solver::id)).toList();
        // Every design may rely on the figures that ship, even one that is read before they have been published.
        Map<String, FigureOfMerit> byId = new HashMap<>();
        figures.forEach(figure -> byId.put(figure.id(), figure));
        StandardFigures.all().forEach(figure -> byId.put(figure.id(), figure));
        figures = byId.values().stream().sorted(StandardFigures.ORDER).toList();
    }
}
