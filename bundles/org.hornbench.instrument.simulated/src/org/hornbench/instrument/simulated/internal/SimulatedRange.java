package org.hornbench.instrument.simulated.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Antenna;
import org.hornbench.instrument.Attenuator;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Lab;
import org.hornbench.instrument.Positioner;
import org.hornbench.instrument.ProbeDetector;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.instrument.beam.SampledBeam;

/** The state of the simulated instruments. Its methods are synchronised, since the SCPI server calls them too. */
final class SimulatedRange implements Instrument, Receiver, Source, Attenuator, Analyser, ProbeDetector, Fixture {
    private static final double SPEED = Math.toRadians(6);
    private static final double READING_SECONDS = 0.02;

    /** A scalar receiver's video filter averages this many samples of the noise. */
    private static final int VIDEO_SAMPLES = 16;

    /** The length of guide that stands for the capped horn. */
    private static final double HORN_WAVELENGTHS = 4.3;

    private final Values settings;
    private final Lab lab;
    private final Antenna antenna;
    private final Random random;
    private final Map<Double, SampledBeam> beams = new HashMap<>();
    private final Map<Double, Complex> matches = new HashMap<>();
    private final Map<Class<?>, Setup> setups = new HashMap<>();

    /** The azimuth and the roll of the positioner, then of the polariser. */
    private final double[] angles = new double[4];

    private Optional<ScpiServer> server = Optional.empty();
    private double seconds;
    private double transmittedHz;
    private double attenuationDb;
    private double hornM;

    SimulatedRange(Values settings, Lab lab) {
        this.settings = settings;
        this.lab = lab;
        antenna = lab.antennas().apply(settings.get(SimulatedDriver.ANTENNA));
        random = new Random(settings.get(SimulatedDriver.SEED));
    }

    void serve(int port) {
        server = Optional.of(new ScpiServer(this, port));
    }

    @Override
    public String identity() {
        return "Hornbench,Simulated range,0," + Version.number();
    }

    @Override
    public <T> T as(Role<T> role) {
        int first = role.equals(Role.POLARISER) ? 2 : 0;
        return role.type() != Positioner.class
                ? Instrument.super.as(role)
                : Objects.requireNonNull(role.type().cast(new Positioner() {
                    @Override
                    public Limits limits() {
                        return new Limits(-Math.PI, Math.PI, -Math.PI, Math.PI, SPEED);
                    }

                    @Override
                    public double moveTo(double azimuthRad, double rollRad) {
                        return move(first, azimuthRad, rollRad);
                    }
                }));
    }

    private synchronized double move(int first, double azimuthRad, double rollRad) {
        if (Math.max(Math.abs(azimuthRad), Math.abs(rollRad)) > Math.PI + 1e-9) {
            throw new InstrumentException("The simulated positioner was driven into its end stop.");
        }
        pass(Math.max(Math.abs(azimuthRad - angles[first]), Math.abs(rollRad - angles[first + 1])) / SPEED);
        angles[first] = azimuthRad;
        angles[first + 1] = rollRad;
        lab.log()
                .accept(Text.format(
                        "simulated > %s to %.2f°, roll %.2f°",
                        first == 0 ? "azimuth" : "polarisation", Math.toDegrees(azimuthRad), Math.toDegrees(rollRad)));
        return azimuthRad;
    }

    private void pass(double duration) {
        seconds += duration;
        lab.sleep(duration * settings.get(SimulatedDriver.WAIT));
    }

    private double sourcePower() {
        return transmittedHz == 0
                ? 0
                : Physics.powerRatio(settings.get(SimulatedDriver.DRIFT) * seconds / 3600 - attenuationDb);
    }

    private Complex noise(double power) {
        return new Complex(random.nextGaussian(), random.nextGaussian()).multiply(Math.sqrt(power / 2));
    }

    private <S extends Setup> Optional<S> setup(Class<S> kind) {
        return Optional.ofNullable(setups.get(kind)).map(kind::cast);
    }

    @Override
    public synchronized Level receive(double frequencyHz) {
        pass(READING_SECONDS);
        Complex wave = Complex.ZERO;
        if (frequencyHz == transmittedHz) {
            SampledBeam beam = beams.computeIfAbsent(
                    frequencyHz,
                    hertz -> new SampledBeam(
                            antenna.pattern(hertz, setup(Distance.class).flatMap(Distance::range)),
                            settings.get(SimulatedDriver.FEED).equals("circular")));
            wave = beam.along(angles[0] - settings.get(SimulatedDriver.OFFSET), angles[1], angles[1] - angles[2])
                    .multiply(Math.sqrt(sourcePower() * Physics.powerRatio(settings.get(SimulatedDriver.PEAK))));
        }
        double floor = Physics.powerRatio(-settings.get(SimulatedDriver.RANGE));
        Complex signal = wave;
        Level level = settings.get(SimulatedDriver.RECEIVER).equals("vector")
                ? Level.of(wave.add(noise(floor)))
                : Level.ofPower(IntStream.range(0, VIDEO_SAMPLES)
                                .mapToDouble(
                                        i -> Math.pow(signal.add(noise(floor)).abs(), 2))
                                .sum()
                        / VIDEO_SAMPLES);
        // Compression is 0.004 dB at 3 dB under saturation.
        double compressed =
                level.decibels() - Math.log10(1 + Physics.powerRatio(7 * Math.min(level.decibels(), 40))) * 10 / 7;
        double read = settings.get(SimulatedDriver.SCALE) * Math.min(0, compressed);
        lab.log().accept(Text.format("simulated < %.3f dB", read));
        return new Level(read, level.phaseRad());
    }

    @Override
    public synchronized void transmit(double frequencyHz) {
        lab.log().accept("simulated > RF on at " + Dimension.FREQUENCY.format(frequencyHz));
        transmittedHz = frequencyHz;
    }

    @Override
    public synchronized void switchOff() {
        lab.log().accept("simulated > RF off");
        transmittedHz = 0;
    }

    @Override
    public Steps steps() {
        return new Steps(1, 110);
    }

    @Override
    public synchronized void attenuate(double decibels) {
        lab.log().accept("simulated > attenuation " + Dimension.LEVEL.format(decibels));
        attenuationDb = decibels;
    }

    @Override
    public synchronized List<Reflection> sweep(double startHz, double stopHz, int points) {
        return IntStream.range(0, points)
                .mapToDouble(i -> startHz + (stopHz - startHz) * i / (points - 1))
                .mapToObj(hertz -> new Reflection(
                        hertz,
                        matches.computeIfAbsent(hertz, antenna::reflection).add(noise(1e-8))))
                .toList();
    }

    @Override
    public synchronized double detect(int channel, double frequencyHz) {
        pass(READING_SECONDS);
        Section section = setup(Section.class)
                .orElseThrow(() ->
                        new InstrumentException("The simulated bench has no probes: give it the role of fixture too."));
        int probe = setup(Probe.class).map(Probe::position).orElse(channel);
        if (transmittedHz == 0) {
            return 0;
        }
        double beta = section.guide().phaseConstant(transmittedHz);
        Complex seen = load(beta)
                .multiply(ComplexUtils.polar2Complex(
                        1, -2 * beta * setup(Spacer.class).map(Spacer::lengthM).orElse(0.0)));
        double residual = (settings.get(SimulatedDriver.RESIDUAL) - 1) / (settings.get(SimulatedDriver.RESIDUAL) + 1);
        seen = seen.add(residual).divide(seen.multiply(residual).add(1));
        Complex voltage = seen.multiply(ComplexUtils.polar2Complex(
                        1, -2 * beta * section.distancesM().get(probe - 1)))
                .add(1);
        double errorDb = random.nextGaussian() * settings.get(SimulatedDriver.PROBE_NOISE)
                + (probe == settings.get(SimulatedDriver.FAULTY) ? settings.get(SimulatedDriver.FAULT) : 0);
        return Math.pow(voltage.abs(), 2) * sourcePower() * Physics.powerRatio(errorDb);
    }

    private Complex load(double beta) {
        Optional<Termination> closed = setup(Termination.class);
        if (closed.isEmpty()) {
            return matches.computeIfAbsent(transmittedHz, antenna::reflection);
        }
        boolean capped = !closed.get().name().equalsIgnoreCase("short");
        hornM = hornM == 0 ? HORN_WAVELENGTHS * 2 * Math.PI / beta : hornM;
        double lossDb =
                settings.get(SimulatedDriver.GUIDE_LOSS) + (capped ? settings.get(SimulatedDriver.HORN_LOSS) : 0);
        return ComplexUtils.polar2Complex(Physics.powerRatio(-lossDb), Math.PI - (capped ? 2 * beta * hornM : 0));
    }

    @Override
    public int channels() {
        return Integer.MAX_VALUE;
    }

    @Override
    public synchronized void arrange(Setup setup) {
        setups.put(setup.getClass(), setup);
    }

    /** It has no limits but those of its antenna. */
    @Override
    public List<String> checkLimits(double lowestHz, double highestHz, int points) {
        return List.of();
    }

    @Override
    public void makeSafe() {
        switchOff();
    }

    @Override
    public void close() {
        server.ifPresent(ScpiServer::close);
    }
}
