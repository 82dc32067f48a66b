package org.hornbench.instrument.nanovna.internal;

import java.util.List;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Driver;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** The NanoVNA and its kin, but not the V2 or the LiteVNA, whose protocol is binary. */
@Component
public final class NanoVnaDriver implements Driver {
    static final QuantityParameter HIGHEST = QuantityParameter.of(
                    "highest_frequency",
                    Dimension.FREQUENCY,
                    1e5,
                    1e11,
                    "The top of this model's range. Some return numbers above it, without an error.")
            .withDefault(1.5e9);
    static final CountParameter FEWEST = CountParameter.of(
                    "fewest_points",
                    2,
                    101,
                    "The shortest scan that this model takes. Unless given, 11 or 101, as it needs.")
            .optional();

    @Override
    public String id() {
        return "nanovna";
    }

    @Override
    public String label() {
        return "NanoVNA";
    }

    @Override
    public List<Role<?>> roles() {
        return List.of(Role.ANALYSER, Role.RECEIVER, Role.SOURCE);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Wire.parameters(HIGHEST, FEWEST);
    }

    @Override
    public void check(Values settings) {
        Wire.check(settings);
    }

    @Override
    public Instrument open(Values settings, Lab lab) {
        return new NanoVna(Wire.to(settings, 23, lab), settings, lab.operator());
    }
}
