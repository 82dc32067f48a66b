package org.hornbench.instrument.internal;

import java.util.Comparator;
import java.util.List;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Drivers;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The drivers that plug-ins have published. */
@Component
public final class WhiteboardDrivers implements Drivers {
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    private volatile List<Driver> drivers = List.of();

    @Override
    public List<Driver> all() {
        return drivers.stream().sorted(Comparator.comparing(Driver::id)).toList();
    }
}
