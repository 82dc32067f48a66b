package org.hornbench.instrument.nanovna.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Source;
import org.hornbench.instrument.Wire;

/** The shell echoes each command, prints its lines, and ends with a prompt. */
final class NanoVna implements Instrument, Analyser, Receiver, Source {
    private static final String PROMPT = "ch> ";
    private static final int MOST_POINTS = 101;
    private static final int STEADY_POINTS = 5;
    private static final double SECONDS_A_POINT = 0.1;

    private final Wire wire;
    private final double highestHz;
    private final Operator operator;
    private final String identity;
    private boolean used;

    NanoVna(Wire wire, double highestHz, Operator operator) {
        this.wire = wire;
        this.highestHz = highestHz;
        this.operator = operator;
        wire.send("", "\r"); // ends any half-typed line
        identity = "NanoVNA " + String.join(" ", ask("version", 0));
    }

    // Whatever comes before the echo of this command belongs to an earlier one.
    private List<String> ask(String command, double extraSeconds) {
        wire.send(command, "\r");
        wire.allow(extraSeconds);
        wire.until(command + "\r\n");
        return wire.until(PROMPT)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private List<Reflection> scan(long startHz, long stopHz, int points, int port) {
        require(stopHz);
        used = true;
        List<String> rows = ask(
                "scan " + startHz + " " + stopHz + " " + points + " " + (port == 0 ? 3 : 5), SECONDS_A_POINT * points);
        if (rows.isEmpty() || rows.getFirst().matches("usage.*|too many.*")) { // firmware before 0.7.1 takes no mask
            ask("scan " + startHz + " " + stopHz + " " + points, SECONDS_A_POINT * points);
            List<String> frequencies = ask("frequencies", 0);
            List<String> data = ask("data " + port, 0);
            rows = IntStream.range(0, Math.min(points, Math.min(frequencies.size(), data.size())))
                    .mapToObj(i -> frequencies.get(i) + " " + data.get(i))
                    .toList();
        }
        if (rows.size() != points || rows.stream().anyMatch(row -> row.split("\\s+").length != 3)) {
            throw wire.fault("answered a scan of " + points + " points with " + Text.quote(String.join("; ", rows))
                    + ". Check its range and firmware");
        }
        List<Reflection> values = new ArrayList<>();
        for (String row : rows) {
            double[] cells =
                    Arrays.stream(row.split("\\s+")).mapToDouble(wire::parse).toArray();
            if (Math.abs(cells[0] - startHz - (double) (stopHz - startHz) * values.size() / (points - 1))
                    > MOST_POINTS) {
                throw wire.fault("measured at " + Wire.number(cells[0])
                        + " Hz, which was not asked for. Check highest_frequency");
            }
            values.add(new Reflection(cells[0], new Complex(cells[1], cells[2])));
        }
        return values;
    }

    @Override
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        int segments = Math.ceilDiv(points, MOST_POINTS);
        List<Reflection> all = new ArrayList<>();
        for (int segment = 1; segment <= segments; segment++) {
            int last = (int) ((long) points * segment / segments) - 1;
            double step = (stopHz - startHz) / (points - 1);
            all.addAll(scan(
                    Math.round(startHz + step * all.size()),
                    Math.round(startHz + step * last),
                    last + 1 - all.size(),
                    0));
        }
        return all;
    }

    @Override
    public Level receive(double frequencyHz) {
        return Level.of(scan(Math.round(frequencyHz), Math.round(frequencyHz), STEADY_POINTS, 1).stream()
                .map(Reflection::s11)
                .reduce(Complex.ZERO, Complex::add)
                .divide(STEADY_POINTS));
    }

    /** A scan leaves the generator at its last frequency. */
    @Override
    public void transmit(double frequencyHz) {
        receive(frequencyHz);
    }

    @Override
    public void switchOff() {
        operator.ask("The NanoVNA cannot switch its output off. Disconnect it from the guide, then confirm.");
    }

    @Override
    public void require(double frequencyHz) {
        if (frequencyHz > highestHz) {
            throw new InputException(
                    "The NanoVNA stops at " + Dimension.FREQUENCY.format(highestHz) + ".",
                    "If this model goes higher, set highest_frequency.");
        }
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public void makeSafe() {
        if (used) {
            operator.tell("The NanoVNA cannot switch its output off. Switch the unit off if that matters.");
            wire.urgently(() -> ask("pause", 0));
        }
    }

    @Override
    public void close() {
        wire.close();
    }
}
