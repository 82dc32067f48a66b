package org.hornbench.measurement.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.Role;

/** Sets the instruments' state, leaves out what is already so, and keeps angles within their limits. */
public final class Rig {
    private static final double SLACK_RAD = 1e-9;

    private final Players players;
    private final Map<Object, Object> state = new HashMap<>();

    /** For each positioner: the azimuth and roll that it was sent to, and the azimuth that it read. */
    private final Map<Role<?>, double[]> places = new HashMap<>();

    public Rig(Cast cast) {
        players = cast;
    }

    public Rig(Understudy understudy) {
        players = understudy;
    }

    <T> T get(Role<T> role) {
        return players.get(role);
    }

    private void ensure(Object what, Object value, Runnable setting) {
        if (!value.equals(state.get(what))) {
            setting.run();
            state.put(what, value);
        }
    }

    /** Tunes the source; zero switches it off. */
    void transmit(double frequencyHz) {
        ensure(
                Role.SOURCE,
                frequencyHz,
                frequencyHz == 0
                        ? get(Role.SOURCE)::switchOff
                        : () -> get(Role.SOURCE).transmit(frequencyHz));
    }

    void arrange(Fixture.Setup setup) {
        ensure(setup.getClass(), setup, () -> get(Role.FIXTURE).arrange(setup));
    }

    /** Returns the attenuation nearest to a wish that can be had. */
    double nearestAttenuation(double decibels) {
        return players.has(Role.ATTENUATOR) ? get(Role.ATTENUATOR).steps().nearest(decibels) : 0;
    }

    void attenuate(double decibels) {
        if (Math.abs(nearestAttenuation(decibels) - decibels) > 1e-5) {
            String steps = players.has(Role.ATTENUATOR)
                    ? "It takes steps of "
                            + Text.number(get(Role.ATTENUATOR).steps().stepDb(), 6) + " dB up to "
                            + Text.number(get(Role.ATTENUATOR).steps().mostDb(), 6) + " dB."
                    : "Add an attenuator, or set the attenuation and any calibration to 0 dB.";
            throw new InputException(
                            "The plan needs an attenuation of " + Dimension.LEVEL.format(decibels, 6)
                                    + ", which cannot be had.",
                            steps)
                    .about("attenuation");
        } else if (players.has(Role.ATTENUATOR)) {
            ensure(Role.ATTENUATOR, decibels, () -> get(Role.ATTENUATOR).attenuate(decibels));
        }
    }

    /** Turns to the nearest angles that equal those given, and returns the azimuth that is read, on the same turn. */
    double turn(Role<Positioner> role, double azimuthRad, double rollRad) {
        Positioner positioner = get(role);
        Positioner.Limits limits = positioner.limits();
        double[] from = places.getOrDefault(role, new double[] {0, 0, Double.NaN});
        double azimuth = within(
                azimuthRad,
                from[0],
                limits.leastAzimuth(),
                limits.mostAzimuth(),
                "an azimuth",
                role,
                role.equals(Role.POLARISER) ? "polarisation" : "start");
        double roll = within(rollRad, from[1], limits.leastRoll(), limits.mostRoll(), "a roll", role, "cuts");
        if (Double.isNaN(from[2]) || azimuth != from[0] || roll != from[1]) {
            places.put(role, new double[] {azimuth, roll, positioner.moveTo(azimuth, roll)});
        }
        return places.get(role)[2] - azimuth + azimuthRad;
    }

    private static double within(
            double angle, double near, double least, double most, String axis, Role<?> role, String key) {
        return IntStream.rangeClosed(-3, 3)
                .mapToObj(turns -> angle + 2 * Math.PI * turns)
                .filter(same -> same >= least - SLACK_RAD && same <= most + SLACK_RAD)
                .min(Comparator.comparingDouble((Double same) -> Math.rint(1e6 * Math.abs(same - near)))
                        .thenComparingDouble(same -> Math.abs(same - angle)))
                .map(same -> Math.clamp(same, least, most))
                .orElseThrow(() -> new InputException(
                                "The plan needs " + axis + " of " + Dimension.ANGLE.format(angle, 6) + ", and the "
                                        + role.id() + " turns only from " + Dimension.ANGLE.format(least, 6) + " to "
                                        + Dimension.ANGLE.format(most, 6) + ".",
                                "Narrow the plan, or have the operator turn that axis.")
                        .about(key));
    }
}
