package org.hornbench.measurement.internal.procedures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Fixture;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Receiver;
import org.hornbench.measurement.Instruments;
import org.hornbench.measurement.LivePoint;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Session;

/** The report's pattern procedure (NASA CR-2133, section IV.D), with a return to boresight after each pass. */
final class PatternRun {
    static final List<String> KEYS =
            List.of("pass", "frequency_hz", "roll_deg", "azimuth_deg", "polarisation_deg", "attenuation_db");
    static final List<String> VALUES = List.of("level_db", "phase_deg", "azimuth_read_deg");

    /** A rotating source stops this many times in half a turn. */
    static final int TURNS = 6;

    /** The most that the middle calibration point may lie off the line through the other two. */
    private static final double LINEAR_DB = 0.25;

    private final PatternPlan plan;
    private final Session session;
    private final List<FrequencyScan> scans = new ArrayList<>();

    PatternRun(PatternPlan plan, Session session) {
        this.plan = plan;
        this.session = session;
    }

    /** Plots the passes of the present cut at one frequency, without the readings on boresight. */
    static Optional<LivePoint> plot(double frequencyHz, List<String> key, double[] sample) {
        String pass = key.get(KEYS.indexOf("pass"));
        if (pass.matches("calibration|before|after.*")
                || !key.get(KEYS.indexOf("frequency_hz"))
                        .equals(Session.key(frequencyHz).getFirst())) {
            return Optional.empty();
        }
        var chart = new LivePoint.Chart(
                "As read, at a roll of " + key.get(KEYS.indexOf("roll_deg")) + "°",
                "Azimuth (deg)",
                "Level (dB)",
                true);
        return Optional.of(new LivePoint(
                chart,
                pass + ", " + key.get(KEYS.indexOf("attenuation_db")) + " dB in",
                sample[VALUES.indexOf("azimuth_read_deg")],
                sample[VALUES.indexOf("level_db")]));
    }

    /** Takes the samples, and returns their reduction. */
    Supplier<Outcome> run() {
        plan.frequenciesHz().forEach(frequency -> scans.add(calibrate(frequency)));
        for (double roll : plan.rolls()) {
            List<double[]> before = boresight("before", roll);
            if (plan.rotating()) {
                pass(
                        "rotating",
                        roll,
                        IntStream.range(0, TURNS)
                                .mapToObj(i -> 180.0 * i / TURNS)
                                .toList(),
                        plan.secondDb(),
                        before);
                continue;
            }
            before = pass("co", roll, List.of(0.0), plan.mainDb(), before);
            if (plan.secondDb() < plan.mainDb()) {
                before = pass("co-weak", roll, List.of(0.0), plan.secondDb(), before);
            }
            if (plan.polarisation().equals("co-and-cross")) {
                pass("cross", roll, List.of(90.0), plan.secondDb(), before);
            }
        }
        return () -> new PatternReduction(plan).of(scans);
    }

    private FrequencyScan calibrate(double frequency) {
        DoubleUnaryOperator level =
                extraDb -> read("calibration", frequency, 0, 0, 0, plan.mainDb() + extraDb, plan.averages())[0];
        double top = level.applyAsDouble(0);
        if (plan.calibrationDb() == 0) {
            return new FrequencyScan(frequency, top, 1);
        }
        double middle = level.applyAsDouble(plan.calibrationDb() / 2);
        double drop = top - level.applyAsDouble(plan.calibrationDb());
        double scale = plan.calibrationDb() / drop;
        if (!(Math.abs(scale) < 100
                && scale > 0
                && Math.abs(scale * (top - middle) - plan.calibrationDb() / 2) <= LINEAR_DB)) {
            throw new InstrumentException(Text.format(
                    "At %s, two steps of %s dB on boresight moved the reading by %.2f and %.2f dB, so the"
                            + " receiver is not linear there. If the first is the smaller, raise attenuation; if the"
                            + " second, lower it. Then record into a new folder.",
                    Dimension.FREQUENCY.format(frequency),
                    Text.number(plan.calibrationDb() / 2, 4),
                    top - middle,
                    drop - top + middle));
        }
        return new FrequencyScan(frequency, top, scale);
    }

    private List<double[]> boresight(String name, double roll) {
        return scans.stream()
                .map(scan -> read(name, scan.frequencyHz(), roll, 0, 0, plan.mainDb(), plan.averages()))
                .toList();
    }

    // A reading above the calibrated range is repeated with more attenuation, unless the co-polar pass has it already.
    private List<double[]> pass(
            String name, double roll, List<Double> turns, double attenuationDb, List<double[]> before) {
        List<List<FrequencyScan.Sample>> readings = scans.stream()
                .<List<FrequencyScan.Sample>>map(scan -> new ArrayList<>())
                .toList();
        for (double azimuth : plan.azimuths()) {
            for (double turn : turns) {
                for (int i = 0; i < scans.size(); i++) {
                    double frequency = scans.get(i).frequencyHz();
                    double[] values = read(name, frequency, roll, azimuth, turn, attenuationDb, 1);
                    boolean saturated = attenuationDb < plan.mainDb()
                            && values[0] > scans.get(i).topDb();
                    boolean again = saturated && !name.equals("co-weak");
                    readings.get(i)
                            .add(new FrequencyScan.Sample(
                                    again ? read(name, frequency, roll, azimuth, turn, plan.mainDb(), 1) : values,
                                    again ? 0 : attenuationDb - plan.mainDb(),
                                    saturated && !again));
                }
            }
        }
        List<double[]> after = boresight("after-" + name, roll);
        IntStream.range(0, scans.size())
                .forEach(i -> scans.get(i)
                        .passes()
                        .put(
                                Map.entry(name, roll),
                                new FrequencyScan.Pass(readings.get(i), before.get(i), after.get(i))));
        return after;
    }

    /** Turns the antenna and the source, and returns the azimuth that is read, in radians. */
    private double position(Instruments instruments, double azimuth, double roll, double turn) {
        try {
            double at = instruments.turn(Math.toRadians(azimuth), Math.toRadians(roll));
            if (plan.rolls().size() > 1 || !plan.polarisation().equals("co")) {
                instruments.polarise(Math.toRadians(roll + turn));
            }
            return at;
        } catch (InputException e) {
            throw switch (e.key()) {
                case Instruments.AZIMUTH -> e.about(PatternPlan.START.key());
                case Instruments.ROLL -> e.about(PatternPlan.CUTS.key());
                case Instruments.POLARISATION -> e.about(PatternPlan.POLARISATION.key());
                default -> e;
            };
        }
    }

    private double[] read(
            String pass, double frequency, double roll, double azimuth, double turn, double attenuationDb, int count) {
        return session.sample(Session.key(pass, frequency, roll, azimuth, roll + turn, attenuationDb), instruments -> {
            instruments.arrange(new Fixture.Distance(plan.range()));
            instruments.attenuate(attenuationDb);
            double at = position(instruments, azimuth, roll, turn);
            instruments.transmit(frequency);
            List<Receiver.Level> levels = IntStream.range(0, count)
                    .mapToObj(i -> instruments.receive(frequency))
                    .toList();
            Complex direction = levels.stream()
                    .map(level -> ComplexUtils.polar2Complex(1, level.phaseRad().orElse(Double.NaN)))
                    .reduce(Complex.ZERO, Complex::add);
            return new double[] {
                levels.stream().mapToDouble(Receiver.Level::decibels).average().orElseThrow(),
                Math.toDegrees(direction.getArgument()),
                Math.toDegrees(at)
            };
        });
    }
}
