package org.hornbench.measurement.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.network.Reflection;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.InstrumentException;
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
    private final Map<Role<?>, Stops> stops = new LinkedHashMap<>();
    private final Set<List<Object>> checked = new HashSet<>();
    private final Map<String, Set<String>> unchecked = new LinkedHashMap<>();
    private double attenuationDb;
    private boolean on;
    private int prompts;
    private double seconds;

    /** The angles that a positioner is sent to. */
    private record Stops(Set<Double> azimuths, Set<Double> rolls) {}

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

    /** Returns the stations that did not tell all of their limits, each with those that it did not. */
    public List<String> unchecked() {
        return unchecked.entrySet().stream()
                .filter(station -> !station.getValue().isEmpty())
                .map(station -> station.getKey() + " (" + String.join(", ", station.getValue()) + ")")
                .toList();
    }

    /** Has each positioner check all the angles that it has been sent to. */
    public void checkAngles(boolean mayMove) {
        stops.forEach((role, all) -> check(
                role,
                real -> ((Positioner) Objects.requireNonNull(real.get(role)))
                        .checkAngles(List.copyOf(all.azimuths), List.copyOf(all.rolls), mayMove),
                key -> role.equals(Role.POLARISER) || key.equals(Instruments.ROLL) ? "roll_step" : "step"));
    }

    // An error is placed at the station's setting if it names one, and otherwise at a key of the procedure.
    private void check(Role<?> role, Function<InstrumentSet, List<String>> question, UnaryOperator<String> planKey) {
        connected.flatMap(real -> real.station(role)).ifPresent(station -> {
            try {
                List<String> unknown = question.apply(connected.get());
                unchecked
                        .computeIfAbsent(station.name(), name -> new LinkedHashSet<>())
                        .addAll(unknown);
            } catch (InputException e) {
                boolean own = !e.key().equals(Instruments.ROLL)
                        && !e.key().equals(Instruments.FREQUENCY)
                        && station.settings().parameters().stream()
                                .anyMatch(setting -> setting.key().equals(e.key()));
                throw new InputException(station.name() + ": " + e.problem(), e.remedy())
                        .about(own ? station.key(e.key()) : planKey.apply(e.key()));
            } catch (InstrumentException e) {
                throw new InstrumentException(station.name() + ": " + e.getMessage());
            }
        });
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
            Stops all = stops.computeIfAbsent(role, same -> new Stops(new TreeSet<>(), new TreeSet<>()));
            all.azimuths.add(azimuthRad);
            all.rolls.add(rollRad);
            return azimuthRad;
        }
    }

    private void spend(Role<?> role, double byMachine) {
        boolean byHand = connected.filter(real -> real.byHand(role)).isPresent();
        prompts += byHand ? 1 : 0;
        seconds += byHand ? PROMPT_SECONDS : byMachine;
    }

    private void checkLimits(Role<?> role, double lowestHz, double highestHz, int points) {
        if (checked.add(List.of(role, lowestHz, highestHz, points))) {
            check(
                    role,
                    real -> real.instrument(role).checkLimits(lowestHz, highestHz, points),
                    key -> Instruments.FREQUENCY);
        }
    }

    private void tune(Role<?> role, double frequencyHz, double byMachine) {
        checkLimits(role, frequencyHz, frequencyHz, 1);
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
        checkLimits(Role.ANALYSER, startHz, stopHz, points);
        spend(Role.ANALYSER, points * 0.002);
        return Collections.nCopies(points, new Reflection(startHz, Complex.ZERO));
    }

    @Override
    public double detect(int channel, double frequencyHz) {
        if (frequencyHz > 0) {
            checkLimits(Role.DETECTOR, frequencyHz, frequencyHz, 1);
        }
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
