package org.hornbench.horn.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Publishes each figure that ships, so that it is listed and its id is taken, just as a plug-in's is. */
@Component(immediate = true)
public final class StandardFigureServices {
    private final List<ServiceRegistration<FigureOfMerit>> registrations = new ArrayList<>();

    @Activate
    public StandardFigureServices(BundleContext context) {
        for (FigureOfMerit figure : StandardFigures.all()) {
            registrations.add(context.registerService(FigureOfMerit.class, figure, null));
        }
    }

    @Deactivate
    void withdraw() {
        registrations.forEach(ServiceRegistration::unregister);
    }
}
