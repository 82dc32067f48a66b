package org.hornbench.instrument.nanovna.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.instrument.Analyser;
import org.hornbench.instrument.Instrument;
import org.hornbench.instrument.InstrumentException;
import org.hornbench.instrument.Operator;
import org.hornbench.instrument.Receiver;
import org.hornbench.instrument.Source;
import org.hornbench.instrument.Wire;

/** The shell echoes each command, prints its lines, and ends with a prompt. */
final class NanoVna implements Instrument, Analyser, Receiver, Source {
    private static final String PROMPT = "ch> ";
    private static final int MOST_POINTS = 101;
    private static final int FEWEST_POINTS = 11;
    private static final double SECONDS_A_POINT = 0.1;

    private final Wire wire;
    private final double highestHz;
    private final Operator operator;
    private final String identity;
    private final boolean highestIsGiven;
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private int fewestPoints;
    private boolean used;

    NanoVna(Wire wire, Values settings, Operator operator) {
        this.wire = wire;
        highestHz = settings.get(NanoVnaDriver.HIGHEST);
        highestIsGiven = settings.isGiven(NanoVnaDriver.HIGHEST.key());
        this.operator = operator;
        wire.send("", "\r"); // ends any half-typed line
        try {
            identity = "NanoVNA " + String.join(" ", ask("version", 0));
        } catch (InstrumentException e) {
            throw new InstrumentException(
                    e.getMessage() + " A NanoVNA V2 or a LiteVNA speaks another protocol, which this driver does not.");
        }
        fewestPoints = settings.find(NanoVnaDriver.FEWEST)
                .orElseGet(() ->
                        String.join(" ", ask("info", 0)).matches(".*SV(4401|6301)A.*") ? MOST_POINTS : FEWEST_POINTS);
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

    /** Returns the rows of a scan, or nothing if it was too short for this model, which is then known to need more. */
    private Optional<List<Reflection>> scan(long startHz, long stopHz, int points, int port) {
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
        boolean tooShort = rows.size() > points
                || rows.size() < points && String.join(" ", rows).matches("(?i).*point.*");
        if (tooShort && points < MOST_POINTS) {
            fewestPoints = MOST_POINTS;
            return Optional.empty();
        } else if (rows.size() != points || rows.stream().anyMatch(row -> row.split("\\s+").length != 3)) {
            throw wire.fault("answered a scan of " + points + " points with " + Text.quote(String.join("; ", rows))
                    + ". Check its range, its firmware and fewest_points");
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
        return Optional.of(values);
    }

    private Complex steady(long frequencyHz, int port) {
        List<Reflection> values = scan(frequencyHz, frequencyHz, fewestPoints, port)
                .or(() -> scan(frequencyHz, frequencyHz, fewestPoints, port))
                .orElseThrow();
        return values.stream()
                .map(Reflection::s11)
                .reduce(Complex.ZERO, Complex::add)
                .divide(values.size());
    }

    // A scan that would be too short gets more points between those that are wanted. Where no whole number of them
    // fits, each frequency is read by itself.
    private List<Reflection> segment(long startHz, long stopHz, int points) {
        int stride = Math.ceilDiv(fewestPoints - 1, points - 1);
        int scanned = stride * (points - 1) + 1;
        if (scanned > MOST_POINTS) {
            return IntStream.range(0, points)
                    .mapToLong(i -> startHz + (stopHz - startHz) * i / (points - 1))
                    .mapToObj(hertz -> new Reflection(hertz, steady(hertz, 0)))
                    .toList();
        }
        return scan(startHz, stopHz, scanned, 0)
                .map(values -> IntStream.range(0, points)
                        .mapToObj(i -> values.get(stride * i))
                        .toList())
                .orElseGet(() -> segment(startHz, stopHz, points));
    }

    @Override
    public List<Reflection> sweep(double startHz, double stopHz, int points) {
        int segments = Math.ceilDiv(points, MOST_POINTS);
        double step = (stopHz - startHz) / (points - 1);
        List<Reflection> all = new ArrayList<>();
        for (int segment = 1; segment <= segments; segment++) {
            int end = (int) ((long) points * segment / segments);
            int count = Math.max(end - all.size(), Math.min(points, fewestPoints)); // it may overlap its neighbours
            int first = Math.max(0, end - count);
            all.addAll(
                    segment(Math.round(startHz + step * first), Math.round(startHz + step * (first + count - 1)), count)
                            .subList(all.size() - first, end - first));
        }
        checkCorrection();
        return all;
    }

    // Alone, cal lists what has been calibrated, and ends with "cal'ed" while the correction is applied.
    private void checkCorrection() {
        String state = String.join(" ", ask("cal", 0));
        if (state.contains("cal'ed")) {
            remarks.add(new Remark("Error correction is on.", false));
        } else if (state.matches("((load|open|short|thru|isoln|E[srt]) *)*")) {
            remarks.add(new Remark(
                    "Error correction is off. S11 is then that of the bare analyser, with its cables."
                            + " Calibrate over this span, and record again.",
                    true));
        } else {
            remarks.add(new Remark("It does not say whether error correction is on. Look at its display.", true));
        }
    }

    @Override
    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }

    @Override
    public Level receive(double frequencyHz) {
        return Level.of(steady(Math.round(frequencyHz), 1));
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
                    "If this model goes higher, raise its highest frequency.");
        }
    }

    /** The unit cannot be asked for its range, so that is known only if the user has given it. */
    @Override
    public List<String> checkLimits(double lowestHz, double topHz, int points) {
        require(topHz);
        return highestIsGiven ? List.of() : List.of("frequency");
    }

    @Override
    public String identity() {
        return identity;
    }

    @Override
    public void makeSafe() {
        if (used) {
            operator.tell("The NanoVNA cannot switch its output off. Switch the unit off if that matters.");
            wire.urgently(() -> ask("resume", 0)); // a scan leaves its own sweep paused
        }
    }

    @Override
    public void close() {
        wire.close();
    }
}
