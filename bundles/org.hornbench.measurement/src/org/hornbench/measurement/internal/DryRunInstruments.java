package org.hornbench.measurement.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.measurement.Instruments;

/** Fills every role without touching an instrument. It has their limits, and counts the time that they would take. */
public final class DryRunInstruments
        implements InstrumentAccess, Receiver, Source, Attenuator, Analyser, ProbeDetector, Fixture {
    private static final double READING_SECONDS = 0.05;
    private static final double TUNING_SECONDS = 0.05;
    private static final double PROMPT_SECONDS = 15;
    private static final double POLL_SECONDS = 0.05;

    /** More than half a turn each way on both axes, at 1 rad/s. */
    private static final Positioner.Limits ANY_ANGLE = new Positioner.Limits(-4, 4, -4, 4, 1);

    private final Optional<InstrumentSet> connected;
    private final Map<Role<?>, double[]> angles = new HashMap<>();
    private double attenuationDb;
    private boolean on;
    private int prompts;
    private double seconds;

    /** Stands in for the connected instruments; without them, for ones that can do anything. */
    public DryRunInstruments(Optional<InstrumentSet> connected) {
        this.connected = connected;
    }

    public int prompts() {
        return prompts;
    }

    public double seconds() {
        return seconds;
    }

    @Override
    public boolean has(Role<?> role) {
        return connected.map(real -> real.has(role)).orElse(true);
    }

    @Override
    public <T> T get(Role<T> role) {
        connected.ifPresent(real -> real.instrument(role));
        return Objects.requireNonNull(role.type().cast(role.type() == Positioner.class ? new Turntable(role) : this));
    }

    @Override
    public void confirm(String instruction) {
        prompts++;
        seconds += PROMPT_SECONDS;
    }

    @Override
    public void sleep(double waitSeconds) {
        seconds += waitSeconds;
    }

    private final class Turntable implements Positioner {
        private final Role<?> role;

        Turntable(Role<?> role) {
            this.role = role;
        }

        @Override
        public Limits limits() {
            return connected
                    .map(real -> ((Positioner) Objects.requireNonNull(real.get(role))).limits())
                    .orElse(ANY_ANGLE);
        }

        @Override
        public double moveTo(double azimuthRad, double rollRad) {
            double[] from = angles.getOrDefault(role, new double[2]);
            double travel = Math.max(Math.abs(azimuthRad - from[0]), Math.abs(rollRad - from[1]));
            spend(role, POLL_SECONDS + travel / limits().speed());
            angles.put(role, new double[] {azimuthRad, rollRad});
            return azimuthRad;
        }
    }

    private void spend(Role<?> role, double byMachine) {
        boolean byHand = connected.filter(real -> real.byHand(role)).isPresent();
        prompts += byHand ? 1 : 0;
        seconds += byHand ? PROMPT_SECONDS : byMachine;
    }

    private void tune(Role<?> role, double frequencyHz, double byMachine) {
        try {
            connected.ifPresent(real -> real.instrument(role).require(frequencyHz));
        } catch (InputException e) {
            throw e.about(Instruments.FREQUENCY);
        }
        spend(role, byMachine);
    }

    /** A linear receiver behind a beam of 40°, so that about as many readings are repeated as will be. */
    @Override
    public Level receive(double frequencyHz) {
        tune(Role.RECEIVER, frequencyHz, READING_SECONDS);
        double[] at = angles.getOrDefault(Role.POSITIONER, new double[2]);
        double aligned = Math.pow(Math.cos(angles.getOrDefault(Role.POLARISER, new double[2])[0] - at[1]), 2);
        return Level.ofPower(Physics.powerRatio(-attenuationDb)
                * (1e-6 + aligned * Math.pow((1 + Math.cos(at[0])) / 2, 22)));
    }

    @Override
    public void transmit(double frequencyHz) {
        tune(Role.SOURCE, frequencyHz, TUNING_SECONDS);
        on = true;
    }

    @Override
    public void switchOff() {
        spend(Role.SOURCE, TUNING_SECONDS);
        on = false;
    }

    @Override
    public Steps steps() {
        return connected.map(real -> real.get(Role.ATTENUATOR).steps()).orElse(new Steps(1e-6, 1000));
    }

    @Override
    public void attenuate(double decibels) {
        spend(Role.ATTENUATOR, TUNING_SECONDS);
        attenuationDb = decibels;
    }

    @Override
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        tune(Role.ANALYSER, stopHz, points * 0.002);
        return Collections.nCopies(points, new Reflection(startHz, Complex.ZERO));
    }

    @Override
    public double detect(int channel, double frequencyHz) {
        spend(Role.DETECTOR, 4 * READING_SECONDS);
        return on ? Physics.powerRatio(-attenuationDb) : 0;
    }

    @Override
    public int channels() {
        return connected.map(real -> real.get(Role.DETECTOR).channels()).orElse(Integer.MAX_VALUE);
    }

    @Override
    public void arrange(Setup setup) {
        if (!(setup instanceof Distance || setup instanceof Section)) {
            spend(Role.FIXTURE, 0);
        }
    }
}
