package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;

/** One package of a CITI file: its variables, of which the last runs fastest, and a block of values for each DATA. */
final class CitiPackage {
    private static final Pattern ELEMENT =
            Pattern.compile("(?i)S(?:\\[(\\d{1,3}),(\\d{1,3})]|(\\d)(\\d)|\\[(\\d)(\\d)])");

    private final InputFile file;
    private final int firstLine;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Data> data = new ArrayList<>();
    private int lists;
    private int blocks;
    private String open = "";

    /** A linear run of values. It is never laid out, since only the file vouches for its count. */
    private record Segment(double start, double stop, long count) {}

    private record Variable(String name, long count, int line, List<Segment> segments) {
        double[] values() {
            return segments.stream()
                    .flatMapToDouble(run -> LongStream.range(0, run.count)
                            .mapToDouble(i -> run.start + (run.stop - run.start) * i / Math.max(1, run.count - 1)))
                    .toArray();
        }
    }

    private record Data(String name, String form, int line, List<Complex> values) {
        /** Returns the port whose reflection this is, or 0. */
        int port() {
            Matcher parts = ELEMENT.matcher(name);
            if (!parts.matches()) {
                return name.matches("(?i)s|s\\[1]|gamma") ? 1 : 0;
            }
            List<String> indices = IntStream.rangeClosed(1, 6)
                    .mapToObj(parts::group)
                    .filter(Objects::nonNull)
                    .toList();
            return indices.get(0).equals(indices.get(1)) ? Integer.parseInt(indices.get(0)) : 0;
        }

        boolean hasPhase() {
            return !form.matches("MAG|DB");
        }
    }

    CitiPackage(InputFile file, int firstLine) {
        this.file = file;
        this.firstLine = firstLine;
    }

    void take(Lines lines, String text) {
        String[] words =
                text.replaceAll("\\[\\s*(\\d+)\\s*,\\s*(\\d+)\\s*]", "[$1,$2]").split("\\s+");
        String keyword = words[0].toUpperCase(Locale.ROOT);
        if (!open.isEmpty()) {
            inside(lines, keyword, words);
            return;
        }
        switch (keyword) {
            case "VAR" -> {
                require(lines, words.length == 4, "VAR FREQ MAG 201");
                variables.add(new Variable(words[1], count(lines, words[3]), lines.number(), new ArrayList<>()));
            }
            case "DATA" -> {
                require(
                        lines,
                        words.length == 3 && words[2].matches("(?i)RI|MAGANGLE|DBANGLE|MA|MAG|DB"),
                        "DATA S[1,1] RI");
                data.add(new Data(words[1], words[2].toUpperCase(Locale.ROOT), lines.number(), new ArrayList<>()));
            }
            case "VAR_LIST_BEGIN", "SEG_LIST_BEGIN", "BEGIN" -> {
                boolean values = keyword.equals("BEGIN");
                if (values ? ++blocks > data.size() : ++lists > variables.size()) {
                    throw lines.error(
                            "No " + (values ? "DATA" : "VAR") + " line is left for this block.",
                            "Add the line, or export the file again.");
                }
                open = keyword;
            }
            default ->
                require(
                        lines,
                        keyword.matches("[A-Z].*"),
                        "BEGIN, before a block of numbers"); // NAME, CONSTANT and COMMENT pass
        }
    }

    private void inside(Lines lines, String keyword, String[] words) {
        if (keyword.equals(open.replace("BEGIN", "END")) || keyword.equals("END")) {
            open = "";
        } else if (open.equals("SEG_LIST_BEGIN")) {
            require(lines, keyword.equals("SEG") && words.length == 4, "SEG 1E9 2E9 201");
            variables
                    .get(lists - 1)
                    .segments
                    .add(new Segment(number(lines, words[1]), number(lines, words[2]), count(lines, words[3])));
        } else if (open.equals("VAR_LIST_BEGIN")) {
            double value = number(lines, String.join(" ", words));
            variables.get(lists - 1).segments.add(new Segment(value, value, 1));
        } else {
            Data block = data.get(blocks - 1);
            String[] cells = String.join(" ", words).split("\\s*[,;]\\s*|\\s+");
            require(
                    lines,
                    cells.length == (block.hasPhase() ? 2 : 1),
                    block.hasPhase() ? "0.2,-0.1, or END" : "0.2, or END");
            double a = number(lines, cells[0]);
            double b = block.hasPhase() ? number(lines, cells[1]) : 0;
            double size = block.form.startsWith("DB") ? Physics.powerRatio(a / 2) : a;
            Complex value = block.form.equals("RI")
                    ? new Complex(a, b)
                    : new Complex(size * Math.cos(Math.toRadians(b)), size * Math.sin(Math.toRadians(b)));
            block.values.add(Touchstone.point(file, lines.number(), 0, value).s11());
        }
    }

    private static void require(Lines lines, boolean sound, String example) {
        if (!sound) {
            throw lines.error(
                    Text.quote(lines.text()) + " does not belong here in a CITI file.",
                    "Write it as in " + example + ".");
        }
    }

    private static double number(Lines lines, String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw lines.error(Text.quote(text) + " is not a number.", "Correct it.");
        }
        return value;
    }

    private static long count(Lines lines, String text) {
        double value = number(lines, text);
        if (value < 1 || value > Integer.MAX_VALUE || value != Math.rint(value)) {
            throw lines.error(Text.quote(text) + " is not a count of values.", "Correct it.");
        }
        return (long) value;
    }

    /** Checks every declared count against the values that were really there. */
    void requireWhole() {
        if (!open.isEmpty()) {
            throw file.error(
                    firstLine, "The package that starts here ends within a block.", "Export the file again, whole.");
        }
        double points = variables.stream().mapToDouble(Variable::count).reduce(1, (a, b) -> a * b);
        for (Data block : data) {
            if (block.values.size() != points) {
                throw file.error(
                        block.line,
                        Text.quote(block.name) + " has " + block.values.size() + " values, where the VAR lines declare "
                                + Text.number(points, 12) + ".",
                        "Export the file again, whole.");
            }
        }
    }

    List<String> names() {
        return data.stream().map(Data::name).toList();
    }

    Set<Integer> ports() {
        return data.stream().map(Data::port).filter(port -> port > 0).collect(Collectors.toSet());
    }

    /** Returns a port's sweeps: one for each value of the other variables. */
    List<RawSweep> sweeps(int port, String name, boolean described) {
        int at = IntStream.range(0, variables.size())
                .filter(i -> variables.get(i).name.matches("(?i)f|.*freq.*"))
                .max()
                .orElseThrow(() -> file.error(
                        firstLine, "No VAR of this package is a frequency.", "Save a sweep over frequency."));
        List<double[]> values = variables.stream().map(this::listed).toList();
        Optional<Data> ohms = data.stream()
                .filter(block -> block.name.equalsIgnoreCase("PortZ[" + port + "]"))
                .findFirst();
        List<RawSweep> sweeps = new ArrayList<>();
        for (Data block : data.stream().filter(each -> each.port() == port).toList()) {
            Map<List<Integer>, RawSweep> found = new LinkedHashMap<>();
            for (int row = 0; row < block.values.size(); row++) {
                List<Integer> indices = indices(row);
                double hertz = values.get(at)[indices.set(at, -1)];
                RawSweep sweep = found.computeIfAbsent(
                        indices,
                        key -> new RawSweep(
                                label(block, name, key, values),
                                new ArrayList<>(),
                                new ArrayList<>(),
                                block.hasPhase(),
                                List.of()));
                sweep.points().add(Touchstone.point(file, variables.get(at).line, hertz, block.values.get(row)));
                sweep.references().add(ohms.isPresent() ? ohms.get().values.get(row) : new Complex(50));
            }
            found.values().forEach(sweep -> sweeps.addAll(sweep.runs()));
            if (described) {
                file.describe(block.name + " in the form " + block.form + ", over " + variables.get(at).name
                        + " in Hz, against " + ohms.map(Data::name).orElse("50 Ω, since it states no reference"));
            }
        }
        return sweeps;
    }

    private double[] listed(Variable variable) {
        long count = variable.segments.stream().mapToLong(Segment::count).sum();
        if (count != variable.count) {
            throw file.error(
                    variable.line,
                    Text.quote(variable.name) + " declares " + variable.count + " values and lists " + count + ".",
                    "Export the file again, with its list of frequencies.");
        }
        return variable.values();
    }

    private List<Integer> indices(int row) {
        List<Integer> indices = new ArrayList<>();
        long rest = row;
        for (Variable variable : variables.reversed()) {
            indices.addFirst((int) (rest % variable.count));
            rest /= variable.count;
        }
        return indices;
    }

    private String label(Data block, String name, List<Integer> indices, List<double[]> values) {
        Stream<String> settings = IntStream.range(0, indices.size())
                .filter(i -> indices.get(i) >= 0)
                .mapToObj(i -> variables.get(i).name + "=" + Text.number(values.get(i)[indices.get(i)], 9));
        return Stream.concat(
                        Stream.of("S" + block.port() + (block.port() > 9 ? "," : "") + block.port(), name), settings)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
