package org.hornbench.instrument;

import java.util.List;
import java.util.ServiceLoader;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.instrument.internal.ManualDriver;

/** The drivers that are installed now. In OSGi it is a service, and its list changes with plug-ins. */
@FunctionalInterface
public interface Drivers {
    /** Returns the drivers in order of id. */
    List<Driver> all();

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Drivers fromClassPath() {
        List<Driver> found = Plugins.load(Driver.class, Driver::id);
        return () -> found;
    }

    /** Returns the driver that asks the operator, which serves in any role. */
    static Driver manual() {
        return new ManualDriver();
    }

    /** Finds a driver, or throws an {@link InputException} that lists those installed. */
    default Driver driver(String id) {
        return Plugins.find("driver", id, all(), Driver::id);
    }
}
