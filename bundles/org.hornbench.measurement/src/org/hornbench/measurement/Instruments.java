package org.hornbench.measurement;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.measurement.internal.InstrumentAccess;

/**
 * The instruments, as a {@link Routine} uses them while it takes a sample. A setting that already holds is not sent
 * again, so each sample can state all that it needs at no cost. Angles are kept within the positioners' limits.
 *
 * <p>What the instruments cannot do is an {@link InputException}, which the dry run finds before anything moves. Its
 * key is one of the constants here, so a parameter of the same name has its line named. A failure is an
 * {@link InstrumentException}.
 */
public final class Instruments {
    public static final String FREQUENCY = "frequency";
    public static final String ATTENUATION = "attenuation";
    public static final String AZIMUTH = "azimuth";
    public static final String ROLL = "roll";
    public static final String POLARISATION = "polarisation";

    private static final double SLACK_RAD = 1e-9;
    private static final double SLACK_DB = 1e-5;

    private final InstrumentAccess access;
    private final Map<Object, Object> settings = new HashMap<>();
    private final Map<Role<?>, Position> positions = new HashMap<>();
    private boolean sampling;

    /** Where a positioner was sent, and the azimuth that it read there. */
    private record Position(double azimuthRad, double rollRad, double readRad) {}

    Instruments(InstrumentAccess access) {
        this.access = access;
    }

    double[] take(Function<Instruments, double[]> sample) {
        access(false);
        sampling = true;
        try {
            return sample.apply(this);
        } finally {
            sampling = false;
        }
    }

    // Outside a sample nothing would be journalled, and after the run RF would come on with nobody to switch it off.
    private InstrumentAccess access(boolean withinSample) {
        if (sampling != withinSample) {
            throw new IllegalStateException("The instruments serve one sample at a time, and only while it is taken");
        }
        return access;
    }

    private <T> T get(Role<T> role) {
        return access(true).get(role);
    }

    private void ensure(Object what, Object value, Runnable setting) {
        if (!value.equals(settings.get(what))) {
            settings.remove(what); // unknown, should the setting fail
            setting.run();
            settings.put(what, value);
        }
    }

    /** Returns whether a role is filled. The outcome must not rest on it unless a sample records it. */
    public boolean has(Role<?> role) {
        return access.has(role);
    }

    /** Tunes the source and switches it on. */
    public void transmit(double frequencyHz) {
        ensure(Role.SOURCE, frequencyHz, () -> get(Role.SOURCE).transmit(frequencyHz));
    }

    /** Switches the source off. */
    public void switchOff() {
        ensure(Role.SOURCE, "off", () -> get(Role.SOURCE).switchOff());
    }

    /** Reads the receiver once. */
    public Receiver.Level receive(double frequencyHz) {
        return get(Role.RECEIVER).receive(frequencyHz);
    }

    /** Returns the analyser's S11 at two or more evenly spaced frequencies. */
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        settings.remove(Role.SOURCE); // the analyser may be the source too
        return get(Role.ANALYSER).sweep(startHz, stopHz, points);
    }

    /** Returns how many probes the detector reads without one being moved. */
    public int detectorChannels() {
        return get(Role.DETECTOR).channels();
    }

    /** Returns the output of one of the detector's channels, from 1. */
    public double detect(int channel, double frequencyHz) {
        if (channel < 1 || channel > detectorChannels()) {
            throw new InputException("The detector has no channel " + channel + ".", "Give it a scanner.")
                    .about(Plan.ROLES_KEY);
        }
        return get(Role.DETECTOR).detect(channel, frequencyHz);
    }

    /** Has a part of the set-up changed, by the fixture or else by the operator. */
    public void arrange(Fixture.Setup setup) {
        ensure(setup.getClass(), setup, () -> get(Role.FIXTURE).arrange(setup));
    }

    /**
     * Has the operator do something, unless that was the last instruction on its subject.
     *
     * @param subject what it changes, such as "antenna"
     * @param instruction with no full stop, such as "Mount the standard-gain horn"
     */
    public void instruct(String subject, String instruction) {
        ensure(subject, instruction, () -> access(true).confirm(instruction));
    }

    /** Waits, as for something to settle. A dry run only counts the time. */
    public void sleep(double seconds) {
        access(true).sleep(seconds);
    }

    /** Returns the nearest attenuation that can be had, which without an attenuator is 0 dB. */
    public double nearestAttenuation(double decibels) {
        return has(Role.ATTENUATOR) ? get(Role.ATTENUATOR).steps().nearest(decibels) : 0;
    }

    /** Sets an attenuation exactly. 0 dB needs no attenuator. */
    public void attenuate(double decibels) {
        if (!(Math.abs(nearestAttenuation(decibels) - decibels) <= SLACK_DB)) {
            String steps = has(Role.ATTENUATOR)
                    ? "It takes steps of "
                            + Text.number(get(Role.ATTENUATOR).steps().stepDb(), 6) + " dB up to "
                            + Text.number(get(Role.ATTENUATOR).steps().mostDb(), 6) + " dB."
                    : "Add an attenuator, or set the attenuation and any calibration to 0 dB.";
            throw new InputException(
                            "The plan needs an attenuation of " + Dimension.LEVEL.format(decibels, 6)
                                    + ", which cannot be had.",
                            steps)
                    .about(ATTENUATION);
        } else if (has(Role.ATTENUATOR)) {
            ensure(Role.ATTENUATOR, decibels, () -> get(Role.ATTENUATOR).attenuate(decibels));
        }
    }

    /**
     * Turns the antenna to these angles, or to the nearest that differ from them by whole turns. Returns the azimuth
     * that is read, on the turn that was asked for.
     */
    public double turn(double azimuthRad, double rollRad) {
        return move(Role.POSITIONER, azimuthRad, rollRad, AZIMUTH);
    }

    /** Turns the source's polarisation, in the sense of the antenna's roll. */
    public void polarise(double angleRad) {
        move(Role.POLARISER, angleRad, 0, POLARISATION);
    }

    private double move(Role<Positioner> role, double azimuthRad, double rollRad, String key) {
        Positioner positioner = get(role);
        Positioner.Limits limits = positioner.limits();
        Position at = positions.getOrDefault(role, new Position(0, 0, Double.NaN));
        double azimuth =
                within(azimuthRad, at.azimuthRad, limits.leastAzimuth(), limits.mostAzimuth(), "an azimuth", role, key);
        double roll = within(rollRad, at.rollRad, limits.leastRoll(), limits.mostRoll(), "a roll", role, ROLL);
        if (Double.isNaN(at.readRad) || azimuth != at.azimuthRad || roll != at.rollRad) {
            positions.remove(role); // unknown, should the move fail
            at = new Position(azimuth, roll, positioner.moveTo(azimuth, roll));
            positions.put(role, at);
        }
        return at.readRad - azimuth + azimuthRad;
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
