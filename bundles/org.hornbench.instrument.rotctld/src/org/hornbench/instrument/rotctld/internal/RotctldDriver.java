package org.hornbench.instrument.rotctld.internal;

import java.util.List;
import org.hornbench.core.parameter.ChoiceParameter;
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

/** Any rotator that Hamlib's daemon drives. */
@Component
public final class RotctldDriver implements Driver {
    static final ChoiceParameter ROLL = new ChoiceParameter(
            "roll",
            "What rolls the antenna: nothing, the operator, or the rotator's elevation axis.",
            List.of("none", "operator", "elevation"));
    static final QuantityParameter TOLERANCE = QuantityParameter.of(
                    "tolerance",
                    Dimension.ANGLE,
                    Math.toRadians(0.005),
                    Math.toRadians(12),
                    "How near it must come to an angle.")
            .withDefault(Math.toRadians(0.05));
    static final QuantityParameter SPEED = QuantityParameter.of(
                    "speed",
                    Dimension.ANGLE,
                    Math.toRadians(0.005),
                    Math.toRadians(600),
                    "About how far it turns in a second," + " for estimates.")
            .withDefault(Math.toRadians(6));
    static final QuantityParameter SETTLE = QuantityParameter.of(
                    "settle", Dimension.TIME, 0, 600, "The wait after each move.")
            .withDefault(0);
    static final QuantityParameter LEAST = QuantityParameter.of(
                    "least_azimuth", Dimension.ANGLE, -20, 20, "A limit tighter than the rotator's own, as for cables.")
            .withDefault(-20);
    static final QuantityParameter MOST = QuantityParameter.of(
                    "most_azimuth", Dimension.ANGLE, -20, 20, "The same, the other way.")
            .withDefault(20);
    static final QuantityParameter RESOLUTION = QuantityParameter.of(
                    "resolution",
                    Dimension.ANGLE,
                    1e-6,
                    0.2,
                    "The step to which it rounds angles. Unless given, it is found.")
            .optional();
    private static final int PORT = 4533;

    @Override
    public String id() {
        return "rotctld";
    }

    @Override
    public String label() {
        return "Hamlib rotctld";
    }

    @Override
    public List<Role<?>> roles() {
        return List.of(Role.POSITIONER, Role.POLARISER);
    }

    @Override
    public List<Role<?>> usualRoles() {
        return List.of(Role.POSITIONER);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Wire.parameters(ROLL, TOLERANCE, RESOLUTION, SPEED, SETTLE, LEAST, MOST);
    }

    @Override
    public void check(Values settings) {
        Wire.check(settings);
    }

    @Override
    public Instrument open(Values settings, Lab lab) {
        return new Rotator(Wire.to(settings, PORT, lab), settings, lab);
    }
}
