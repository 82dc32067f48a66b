package org.hornbench.instrument.internal;

import java.util.List;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.osgi.service.component.annotations.Component;

/** The driver that asks the operator, as the report's teletype did. */
@Component
public final class ManualDriver implements Driver {
    @Override
    public String id() {
        return "manual";
    }

    @Override
    public String label() {
        return "The operator, in any role";
    }

    @Override
    public List<Role<?>> roles() {
        return Role.ALL;
    }

    @Override
    public List<Role<?>> usualRoles() {
        return List.of();
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Instrument open(Values settings, Lab lab) {
        return new ManualInstrument(lab.operator());
    }
}
