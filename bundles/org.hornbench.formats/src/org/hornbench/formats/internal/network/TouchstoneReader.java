package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/** Gathers a Touchstone file's keywords and numbers. A frequency's numbers may spread over any number of lines. */
final class TouchstoneReader {
    private static final int MOST_PORTS = 200;

    private final InputFile file;
    private final TouchstoneOptions options = new TouchstoneOptions();
    private final List<Reflection> points = new ArrayList<>();
    private final List<Complex> references = new ArrayList<>();
    private final List<Double> pending = new ArrayList<>();
    private final List<Double> impedances = new ArrayList<>();
    private final SortedSet<Integer> measuredPorts = new TreeSet<>();
    private boolean inImpedances;
    private boolean ownReferences;
    private int pendingLine;
    private int ports;
    private double declaredPoints = -1;
    private String keyword = "";

    private TouchstoneReader(InputFile file) {
        this.file = file;
    }

    static List<ReflectionSweep> read(InputFile file) {
        var reader = new TouchstoneReader(file);
        try (Lines lines = file.lines()) {
            while (lines.nextFilled()) {
                reader.take(lines);
            }
        }
        reader.finishPoint();
        if (reader.points.isEmpty()) {
            throw file.error("The file holds no network data.", "Check that it is complete.");
        } else if (reader.declaredPoints >= 0 && reader.declaredPoints != reader.points.size()) {
            throw file.error(
                    "The file declares " + Text.number(reader.declaredPoints, 12) + " frequencies and holds "
                            + reader.points.size() + ".",
                    "Export it again, whole, or correct [Number of Frequencies].");
        }
        return reader.sweeps();
    }

    private List<ReflectionSweep> sweeps() {
        int port = file.options().port();
        var raw = new RawSweep("S" + port + (port > 9 ? "," : "") + port, points, references, true, List.of());
        if (options.isScattering() && (raw.isEmpty() || !measuredPorts.contains(port))) {
            measuredPorts.remove(port);
            throw RawSweep.unmeasured(file, port, measuredPorts);
        } else if (ports > 1) {
            file.warn(
                    "Of its " + ports + " ports, port " + port + " is read, with the others matched. --port chooses.");
        }
        file.describePorts(IntStream.rangeClosed(1, ports).boxed().toList());
        file.describe("port " + port + " of " + ports + ", from " + options.describe() + ", against "
                + (ownReferences
                        ? "the port impedances in its comments"
                        : Text.number(options.reference(port - 1), 6) + " Ω"));
        List<RawSweep> runs = raw.runs();
        if (runs.size() > 1) {
            file.describe("the frequency starts again, which makes " + runs.size() + " sweeps");
        }
        return options.isScattering()
                ? RawSweep.measured(file, runs)
                : runs.stream().map(RawSweep::asItStands).toList();
    }

    private void take(Lines lines) {
        String[] halves = lines.text().toLowerCase(Locale.ROOT).split("!", 2);
        String text = halves[0].strip();
        if (text.startsWith("[")) {
            keyword(lines, text);
        } else if (text.startsWith("#")) {
            options.parse(lines, text.substring(1));
        } else if (!text.isEmpty()
                && !List.of("begin information", "noise data", "end", "mixed-mode order")
                        .contains(keyword)) {
            double[] values = numbers(text);
            if (values.length > 0) {
                data(lines, values);
            } else if (options.seen() || !pending.isEmpty()) { // before the option line it is a title
                throw lines.error(
                        Text.quote(lines.text()) + " is not a row of numbers.",
                        "Correct it, or start it with ! to make it a comment.");
            }
        }
        comment(halves.length == 2 ? halves[1].strip() : "", text.isEmpty());
    }

    // HFSS follows each frequency with its ports' impedances, which run on over as many comments as they need.
    private void comment(String text, boolean alone) {
        boolean starts = text.startsWith("port impedance") && !pending.isEmpty();
        double[] values =
                starts || inImpedances && alone ? numbers(text.replaceFirst("^port impedances?:?", "")) : new double[0];
        inImpedances = starts || values.length > 0;
        if (starts) {
            impedances.clear();
        }
        if (impedances.size() <= 2 * MOST_PORTS * MOST_PORTS) {
            Arrays.stream(values).forEach(impedances::add);
        }
    }

    // They are one for each port, or for a terminal solution a matrix whose diagonal counts.
    private Complex reference(int port) {
        if (impedances.isEmpty()) {
            return new Complex(options.reference(port), 0);
        }
        if (impedances.size() != 2 * ports && impedances.size() != 2 * ports * ports) {
            throw file.error(
                    pendingLine,
                    "The Port Impedance comment after this row has " + impedances.size() + " numbers, where "
                            + 2 * ports + " belong.",
                    "Export the file again, whole, or remove those comments.");
        }
        int at = 2 * (impedances.size() == 2 * ports ? port : port * ports + port);
        ownReferences = true;
        return new Complex(impedances.get(at), impedances.get(at + 1));
    }

    private static double[] numbers(String text) {
        double[] values = new double[text.length() / 2 + 1];
        return Arrays.copyOf(values, Math.max(0, Numbers.split(text, values)));
    }

    private void keyword(Lines lines, String text) {
        String[] parts = text.substring(1).split("]", 2);
        String name = parts[0].strip().replaceAll("[\\s_]+", " ");
        if (keyword.equals("begin information") && !name.equals("end information")) {
            return;
        }
        keyword = name;
        String rest = parts.length == 2 ? parts[1].strip() : "";
        switch (keyword) {
            case "version" -> options.useVersionTwo();
            case "number of ports" -> ports = portCount(lines.number(), Numbers.parse(rest));
            case "number of frequencies" -> declaredPoints = Numbers.parse(rest);
            case "matrix format" -> options.setMatrixFormat(lines, rest);
            case "reference" -> options.addReferences(lines, numbers(rest));
            case "mixed-mode order" ->
                file.warn("The data are mixed-mode, so a port is a mode in the order " + Text.quote(rest) + ".");
            default -> {
                // The others do not bear on a reflection; even the order of a two-port leaves its diagonal in place.
            }
        }
    }

    private int portCount(int line, double count) {
        if (!(count >= 1 && count <= MOST_PORTS && count == Math.rint(count))) {
            throw file.error(
                    line,
                    "The numbers here do not make a network of 1 to " + MOST_PORTS + " ports.",
                    "Check for a missing or extra value.");
        }
        return (int) count;
    }

    private void data(Lines lines, double[] values) {
        if (keyword.equals("reference") && options.referenceCount() < ports) {
            options.addReferences(lines, values);
            return;
        }
        // A frequency's first line has the frequency and whole pairs. Only version 2 may break lines within a pair.
        boolean starts = options.isVersionTwo() && ports > 0
                ? pending.size() >= options.valuesPerPoint(ports)
                : values.length % 2 == 1;
        if (starts) {
            finishPoint();
        }
        if (starts
                && !options.isVersionTwo()
                && ports == 2
                && values.length == 5
                && options.hertz(values[0]) <= points.getLast().frequencyHz()) {
            keyword = "noise data"; // unmarked in version 1
            return;
        }
        ports = ports == 0 && pending.isEmpty() && values.length == 3 ? 1 : ports; // no larger network starts so
        pendingLine = pending.isEmpty() ? lines.number() : pendingLine;
        Arrays.stream(values).forEach(pending::add);
        if (pending.size() > options.valuesPerPoint(ports > 0 ? ports : MOST_PORTS)) {
            throw lines.error(
                    "This row has the wrong number of values.",
                    "Check it and the row before for a missing or extra value.");
        }
    }

    private void finishPoint() {
        if (pending.isEmpty()) {
            return;
        }
        if (ports == 0) { // version 1 leaves the count to the file's name, but the numbers tell it more surely
            ports = portCount(pendingLine, Math.sqrt((pending.size() - 1) / 2.0));
            String named = file.lowerCaseName().replaceFirst(".*\\.[syzhg](\\d{1,3})p$", "$1");
            if (named.matches("\\d{1,3}") && Integer.parseInt(named) != ports) {
                file.warn("Its name says " + named + " ports, but its rows are of " + ports + ".");
            }
        }
        if (pending.size() != options.valuesPerPoint(ports)) {
            throw file.error(
                    pendingLine,
                    "This frequency has " + pending.size() + " numbers, where " + options.valuesPerPoint(ports)
                            + " belong.",
                    "Check for a missing value, or export the file again, whole.");
        }
        int port = file.options().port();
        if (port < 1 || port > ports) {
            throw file.error("There is no port " + port + ".", "Give --port from 1 to " + ports + ".");
        }
        try {
            points.add(Touchstone.point(
                    file,
                    pendingLine,
                    options.hertz(pending.getFirst()),
                    options.reflection(pending, ports, port - 1)));
        } catch (InputException e) {
            throw e.at(file.path().toString(), pendingLine);
        }
        references.add(reference(port - 1));
        IntStream.range(0, ports)
                .filter(each -> options.isMeasured(pending, ports, each))
                .forEach(each -> measuredPorts.add(each + 1));
        impedances.clear();
        pending.clear();
    }
}
