package org.hornbench.horn.internal;

import java.util.List;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The catalog of whatever plug-ins have published. Declarative Services swaps the lists as they come and go. */
@Component
public final class WhiteboardCatalog implements Catalog {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<HornType> hornTypes = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<Solver> solvers = List.of();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<FigureOfMerit> figures = List.of();

    @Override
    public List<HornType> hornTypes() {
        return Catalog.of(hornTypes, solvers).hornTypes();
    }

    @Override
    public List<Solver> solvers() {
        return Catalog.of(hornTypes, solvers).solvers();
    }

    @Override
    public List<FigureOfMerit> figures() {
        return Catalog.of(hornTypes, solvers, figures).figures();
    }
}
