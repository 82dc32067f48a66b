package org.hornbench.instrument.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;

/** Every role, filled by asking the operator. */
final class ManualInstrument implements Instrument, Receiver, Source, Attenuator, Analyser, ProbeDetector, Fixture {
    /** A guess for estimates, in rad/s. */
    private static final double SPEED = 0.02;

    private final Operator operator;
    private boolean transmitting;

    ManualInstrument(Operator operator) {
        this.operator = operator;
    }

    @Override
    public String identity() {
        return "the operator";
    }

    @Override
    public <T> T as(Role<T> role) {
        return role.type() == Positioner.class
                ? Objects.requireNonNull(role.type().cast(new Turntable(role.equals(Role.POLARISER))))
                : Instrument.super.as(role);
    }

    private final class Turntable implements Positioner {
        private final boolean polariser;
        private double azimuth = Double.NaN;
        private double roll = Double.NaN;

        Turntable(boolean polariser) {
            this.polariser = polariser;
        }

        @Override
        public Limits limits() {
            return new Limits(-Math.PI, Math.PI, -Math.PI, Math.PI, SPEED);
        }

        @Override
        public double moveTo(double azimuthRad, double rollRad) {
            if (!polariser && rollRad != roll) {
                instruct("Roll the antenna to " + Dimension.ANGLE.format(rollRad, 6));
            }
            if (azimuthRad != azimuth) {
                instruct((polariser ? "Turn the source's polarisation to " : "Turn the antenna to an azimuth of ")
                        + Dimension.ANGLE.format(azimuthRad, 6));
            }
            azimuth = azimuthRad;
            roll = rollRad;
            return azimuthRad;
        }
    }

    private void instruct(String done) {
        operator.ask(done + ", then confirm.");
    }

    // A slip of the keys costs another question, and not the measurement.
    private double[] numbers(String question, int fewest, int most) {
        for (String preface = ""; ; preface = "That was not understood; use a decimal point, and no unit. ") {
            String[] parts =
                    operator.ask(preface + question).replace('−', '-').strip().split(",?\\s+");
            if (parts.length >= fewest
                    && parts.length <= most
                    && Arrays.stream(parts)
                            .allMatch(part -> part.matches("[-+]?(\\d{1,20}\\.?\\d*|\\.\\d+)([eE][-+]?\\d\\d?)?"))) {
                return Arrays.stream(parts).mapToDouble(Double::parseDouble).toArray();
            }
        }
    }

    @Override
    public Level receive(double frequencyHz) {
        double[] read = numbers(
                "Give the level at " + Dimension.FREQUENCY.format(frequencyHz) + " in dB, and any phase in degrees.",
                1,
                2);
        return new Level(
                read[0], Arrays.stream(read).skip(1).map(Math::toRadians).findFirst());
    }

    @Override
    public void transmit(double frequencyHz) {
        transmitting = true;
        instruct("Set the source to " + Dimension.FREQUENCY.format(frequencyHz) + " and switch it on");
    }

    @Override
    public void switchOff() {
        instruct("Switch the source off");
        transmitting = false;
    }

    @Override
    public Steps steps() {
        return new Steps(0.01, 200);
    }

    @Override
    public void attenuate(double decibels) {
        instruct("Set the attenuator to " + Dimension.LEVEL.format(decibels, 6));
    }

    @Override
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        transmitting = true;
        return IntStream.range(0, points)
                .mapToObj(i -> {
                    double frequency = startHz + (stopHz - startHz) * i / (points - 1);
                    double[] read = numbers(
                            "Give S11 at " + Dimension.FREQUENCY.format(frequency)
                                    + " in dB, then its phase in degrees.",
                            2,
                            2);
                    return new Reflection(
                            frequency,
                            ComplexUtils.polar2Complex(
                                    Physics.powerRatio(Math.min(read[0], 100) / 2), Math.toRadians(read[1])));
                })
                .toList();
    }

    @Override
    public double detect(int channel, double frequencyHz) {
        return numbers("Give the output of detector " + channel + ".", 1, 1)[0];
    }

    @Override
    public int channels() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void arrange(Setup setup) {
        switch (setup) {
            case Probe probe -> instruct("Put the probe in position " + probe.position());
            case Spacer spacer ->
                instruct(
                        spacer.lengthM() == 0
                                ? "Take out any spacer"
                                : "Put " + Dimension.LENGTH.format(spacer.lengthM(), 5) + " of spacer before the load");
            case Termination end -> instruct("Fit the termination " + Text.quote(end.name()));
            default -> {
                // the others only state how things stand
            }
        }
    }

    @Override
    public void makeSafe() {
        if (transmitting) {
            operator.tell("Switch the source off now.");
        }
    }

    @Override
    public void close() {
        // nothing is open
    }
}
