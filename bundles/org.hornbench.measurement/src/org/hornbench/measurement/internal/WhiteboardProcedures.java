package org.hornbench.measurement.internal;

import java.util.List;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Routine;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The procedures that bundles have published. */
@Component
public final class WhiteboardProcedures implements Procedures {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<Routine> routines = List.of();

    @Override
    public List<Routine> all() {
        return Procedures.of(routines).all();
    }
}
