package org.hornbench.instrument.scpi.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Role;
import org.hornbench.instrument.Source;
import org.hornbench.instrument.Wire;

/**
 * A network analyser on channel 1: S11 over a sweep, or S21 at one frequency. It is never reset, so its calibration
 * stays. Its sweep averaging is off while it is used, since that would mix each reading with those before.
 */
final class NetworkAnalyser extends Scpi implements Analyser, Receiver, Source {
    static final List<Role<?>> ROLES = List.of(Role.ANALYSER, Role.RECEIVER, Role.SOURCE);
    static final QuantityParameter BANDWIDTH = QuantityParameter.of(
                    "if_bandwidth", Dimension.FREQUENCY, 0.1, 1e8, "The width of the IF filter.")
            .withDefault(1000);
    static final CountParameter POINTS = CountParameter.of(
                    "cw_points", 2, 10_000, "The points that make one reading, as a receiver.")
            .withDefault(5);

    private static final String AVERAGING = "SENS1:AVER";
    private static final String CORRECTION = "SENS1:CORR:STAT?";
    private static final StatedLimits.Queries SPAN =
            new StatedLimits.Queries("SENS1:FREQ:STAR? MIN", "SENS1:FREQ:STOP? MAX");

    private final AnalyserDialect dialect;
    private final Values settings;
    private final Operator operator;
    private final StatedLimits limits = new StatedLimits(this);
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private boolean wasAveraging;
    private boolean wasCorrected;
    private volatile boolean silent;
    private String measuring = "";
    private double steadyHz;
    private double sweepSeconds;

    NetworkAnalyser(Wire wire, AnalyserDialect dialect, Values settings, Operator operator) {
        super(wire);
        this.operator = operator;
        this.dialect = dialect;
        this.settings = settings;
    }

    @Override
    public List<String> checkLimits(double lowestHz, double highestHz, int points) {
        List<String> unchecked =
                new ArrayList<>(limits.check(StatedLimits.Limit.frequency(dialect.band(), SPAN), lowestHz, highestHz));
        unchecked.addAll(
                limits.check(StatedLimits.Limit.power(dialect.power()), settings.get(POWER), settings.get(POWER)));
        if (points > 1 || settings.isGiven(POINTS.key())) { // every analyser can take the defaults
            int count = points > 1 ? points : settings.get(POINTS);
            var longest = new StatedLimits.Limit(
                    "number of points",
                    points > 1 ? "" : POINTS.key(),
                    Wire::number,
                    List.of(new StatedLimits.Queries("", dialect.mostPoints())));
            unchecked.addAll(limits.check(longest, count, count));
        }
        if (settings.isGiven(BANDWIDTH.key())) {
            var filters = new StatedLimits.Limit(
                    "IF bandwidth",
                    BANDWIDTH.key(),
                    Dimension.FREQUENCY::format,
                    List.of(StatedLimits.Queries.of(dialect.bandwidth())));
            unchecked.addAll(limits.check(filters, settings.get(BANDWIDTH), settings.get(BANDWIDTH)));
        }
        return unchecked;
    }

    @Override
    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    private void stopAveraging() {
        if (number(AVERAGING + "?") != 0) {
            wasAveraging = true;
            set(AVERAGING, 0, 0);
            remarks.add(new Remark("Sweep averaging was on, and is off until the run ends.", false));
        }
    }

    // A pattern is taken against its own boresight, so there the correction matters only in that it has been lost.
    private void checkCorrection(boolean needed) {
        OptionalDouble state = numberIfKnown(CORRECTION);
        String consequence = needed
                ? " S11 is then that of the bare analyser, with its cables. Calibrate over this span, and record again."
                : " Levels against boresight do not need it.";
        if (state.isEmpty()) {
            remarks.add(new Remark("It does not say whether error correction is on. Look at its display.", needed));
        } else if (state.getAsDouble() != 0) {
            remarks.add(new Remark("Error correction is on.", false));
        } else if (wasCorrected) {
            remarks.add(new Remark("Error correction went off when the sweep was set." + consequence, true));
        } else {
            remarks.add(new Remark("Error correction is off." + consequence, needed));
        }
    }

    private void measure(String parameter) {
        if (!parameter.equals(measuring)) {
            if (dialect.catalog().isEmpty()
                    || !ask(dialect.catalog()).toUpperCase(Locale.ROOT).contains("HB" + parameter)) {
                command(Text.format(dialect.define(), parameter));
            }
            command(Text.format(dialect.select(), parameter), dialect.format(), "FORM:BORD SWAP");
            wasCorrected = numberIfKnown(CORRECTION).orElse(0) != 0;
            stopAveraging();
            command(dialect.arm().toArray(String[]::new));
            set(
                    dialect.bandwidth(),
                    settings.get(BANDWIDTH),
                    0.5 * settings.get(BANDWIDTH)); // it takes the nearest filter
            set(dialect.power(), settings.get(POWER), 0.051);
            measuring = parameter;
        }
    }

    // Setting one end may push the other, so both are read back after both are set.
    private void range(double startHz, double stopHz, int points) {
        command(
                "SENS1:SWE:TYPE LIN",
                "SENS1:FREQ:STAR " + Wire.number(startHz),
                "SENS1:FREQ:STOP " + Wire.number(stopHz));
        confirm("SENS1:FREQ:STAR", startHz, 1);
        confirm("SENS1:FREQ:STOP", stopHz, 1);
        count(points);
    }

    private void count(int points) {
        set("SENS1:SWE:POIN", points, 0);
        sweepSeconds = Math.clamp(number("SENS1:SWE:TIME?"), 0, 1e5);
    }

    private List<Complex> trace(int points) {
        send(dialect.trigger());
        send("*OPC?");
        wire.allow(3 * sweepSeconds); // a corrected sweep runs once for each port
        if (wire.parse(wire.line()) != 1) {
            throw wire.fault("did not finish its sweep. Check its trigger");
        }
        double[] parts = block(dialect.data(), 2 * points);
        command();
        return IntStream.range(0, points)
                .mapToObj(i -> new Complex(parts[2 * i], parts[2 * i + 1]))
                .toList();
    }

    @Override
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        measure("S11");
        steadyHz = 0;
        range(startHz, stopHz, points);
        checkCorrection(true);
        output(true);
        List<Complex> values = trace(points);
        double[] frequencies = block(dialect.frequencies(), points);
        if (Math.abs(frequencies[0] - startHz) + Math.abs(frequencies[points - 1] - stopHz) > 2) {
            throw wire.fault("swept other frequencies than it was set to. Check that nobody else is using it");
        }
        return IntStream.range(0, points)
                .mapToObj(i -> new Reflection(frequencies[i], values.get(i)))
                .toList();
    }

    private void tune(double frequencyHz) {
        measure("S21");
        if (frequencyHz != steadyHz && dialect.steady().isEmpty()) {
            range(frequencyHz, frequencyHz, settings.get(POINTS));
        } else if (frequencyHz != steadyHz) {
            command(dialect.steady());
            set("SENS1:FREQ:CW", frequencyHz, 1);
            count(settings.get(POINTS));
        }
        if (steadyHz == 0) {
            checkCorrection(false);
        }
        steadyHz = frequencyHz;
    }

    @Override
    public Level receive(double frequencyHz) {
        tune(frequencyHz);
        return Level.of(trace(settings.get(POINTS)).stream()
                .reduce(Complex.ZERO, Complex::add)
                .divide(settings.get(POINTS)));
    }

    @Override
    public void transmit(double frequencyHz) {
        tune(frequencyHz);
        output(true);
    }

    @Override
    public void switchOff() {
        output(false);
    }

    @Override
    public void makeSafe() {
        silent = true;
        wire.urgently(this::switchOff);
        silent = false;
    }

    @Override
    public void close() {
        try {
            if (wasAveraging && !silent) {
                wire.urgently(() -> set(AVERAGING, 1, 0));
                wasAveraging = false;
            }
        } finally {
            super.close();
            if (wasAveraging) {
                wasAveraging = false;
                operator.tell("Sweep averaging is still off on " + identity() + ". Switch it on again by hand.");
            }
        }
    }
}
