package org.hornbench.formats.internal;

import java.util.Comparator;
import java.util.List;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.measurement.Procedures;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Whatever formats plug-ins have published. Declarative Services swaps the list as they come and go. */
@Component
public final class WhiteboardFormats implements Formats {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<FileFormat> formats = List.of();

    private final Procedures procedures;

    @Activate
    public WhiteboardFormats(@Reference Procedures procedures) {
        this.procedures = procedures;
    }

    @Override
    public Procedures procedures() {
        return procedures;
    }

    @Override
    public List<FileFormat> all() {
        return formats.stream().sorted(Comparator.comparing(FileFormat::id)).toList();
    }
}
