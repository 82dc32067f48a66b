package org.hornbench.instrument.scpi.internal;

import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;

/** What the drivers in this bundle have in common. */
abstract class ScpiDriver implements Driver {
    private final String id;
    private final String label;
    private final List<Role<?>> roles;
    private final List<Parameter<?>> parameters;

    ScpiDriver(String id, String label, List<Role<?>> roles, Parameter<?>... own) {
        this.id = id;
        this.label = label;
        this.roles = roles;
        parameters = Stream.concat(Wire.parameters(own).stream(), Stream.of(Setup.COMMANDS))
                .toList();
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String label() {
        return label;
    }

    @Override
    public final List<Role<?>> roles() {
        return roles;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }

    /** Every text but the address and the set-up is one command, which must not bring a second. */
    @Override
    public void check(Values settings) {
        Wire.check(settings);
        Setup.check(settings);
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof TextParameter text
                    && !text.equals(Wire.ADDRESS)
                    && !text.equals(Setup.COMMANDS)
                    && !settings.find(text).orElse("").matches("[ -:<-~]*")) {
                throw new InputException(
                                text.key() + " may hold one command only.",
                                "Remove any semicolon, and anything that is not ASCII.")
                        .about(text.key());
            }
        }
    }

    @Override
    public final Instrument open(Values settings, Lab lab) {
        check(settings);
        Wire wire = Wire.to(settings, Scpi.PORT, lab);
        try {
            Instrument instrument = open(wire, settings, lab);
            if (instrument instanceof Scpi scpi) {
                scpi.setUp(Setup.of(settings));
            }
            return instrument;
        } catch (RuntimeException e) {
            wire.close();
            throw e;
        }
    }

    abstract Instrument open(Wire wire, Values settings, Lab lab);
}
