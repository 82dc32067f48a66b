package org.hornbench.efficiency.internal;

import java.util.List;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The processing operations that bundles have published. */
@Component
public final class WhiteboardOperations implements Operations {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<Operation> operations = List.of();

    @Override
    public List<Operation> all() {
        return Operations.of(operations).all();
    }
}
