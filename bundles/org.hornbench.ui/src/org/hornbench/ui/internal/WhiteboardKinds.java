package org.hornbench.ui.internal;

import java.util.List;
import org.hornbench.ui.EditorKind;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The editors that plug-ins have published. */
@Component
public final class WhiteboardKinds implements Kinds {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<EditorKind> kinds = List.of();

    @Override
    public List<EditorKind> all() {
        return List.copyOf(kinds);
    }
}
