package org.hornbench.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;

/** The tables of reflection-tables.txt, filled with one resonant antenna behind a line. */
final class ReflectionTables {
    static final int POINTS = 41;

    /** A file's name, what it should give, and its text. */
    record Layout(String name, String gives, String text) {
        @Override
        public String toString() {
            return name;
        }
    }

    private ReflectionTables() {}

    static double hertz(int point) {
        return 2e9 + 25e6 * point;
    }

    static Complex s11(int point) {
        double ratio = hertz(point) / 2.45e9;
        var z = new Complex(42, 300 * (ratio - 1 / ratio));
        return z.subtract(50).divide(z.add(50)).multiply(new Complex(0, -4e-9 * hertz(point)).exp());
    }

    static List<Layout> all() throws IOException {
        try (InputStream in = ReflectionTables.class.getResourceAsStream("reflection-tables.txt")) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R=== "))
                    .skip(1)
                    .map(part -> part.split(" \\| |\\R", 3))
                    .map(parts -> new Layout(parts[0], parts[1], filled(parts[2])))
                    .toList();
        }
    }

    /** Returns a text with each line that starts with @ written for every frequency. */
    static String filled(String template) {
        var text = new StringBuilder();
        for (String line : template.replace('→', '\t').lines().toList()) {
            if (!line.startsWith("@")) {
                text.append(line).append('\n');
                continue;
            }
            for (int i = 0; i < POINTS; i++) {
                int point = i;
                text.append(Pattern.compile("\\{(\\w+)(,?)}")
                                .matcher(line.substring(1))
                                .replaceAll(found -> cell(found.group(1), point)
                                        .replace('.', found.group(2).isEmpty() ? '.' : ',')))
                        .append('\n');
            }
        }
        return text.toString();
    }

    // A name that ends in 2 is of a second antenna, which reflects 0.8 times as much.
    private static String cell(String name, int point) {
        Complex s11 = s11(point).multiply(name.endsWith("2") ? 0.8 : 1);
        Complex z = Complex.ONE.add(s11).divide(Complex.ONE.subtract(s11)).multiply(50);
        return switch (name) {
            case "n" -> Integer.toString(point);
            case "n1" -> Integer.toString(point + 1);
            case "hz" -> Long.toString((long) hertz(point));
            case "complex" ->
                Text.format("%.8f %+.8fi", s11.getReal(), s11.getImaginary()).replaceFirst(" ([+-])", " $1 ");
            case "complexj" -> Text.format("%.8e%+.8ej", s11.getReal(), s11.getImaginary());
            case "zcomplex" -> Text.format("%.6f%+.6fi", z.getReal(), z.getImaginary());
            default -> Text.format("%.7f", value(name.replaceFirst("2$", ""), hertz(point), s11, z));
        };
    }

    private static double value(String name, double hertz, Complex s11, Complex z) {
        double size = name.equals("vswr75") ? z.subtract(75).divide(z.add(75)).abs() : s11.abs();
        return switch (name) {
            case "ghz" -> hertz / 1e9;
            case "mhz" -> hertz / 1e6;
            case "re" -> s11.getReal();
            case "im" -> s11.getImaginary();
            case "mag" -> size;
            case "percent" -> 100 * size * size;
            case "db" -> 20 * Math.log10(size);
            case "rl" -> -20 * Math.log10(size);
            case "vswr", "vswr75" -> (1 + size) / (1 - size);
            case "rad" -> s11.getArgument();
            case "deg" -> Math.toDegrees(s11.getArgument());
            case "lag" -> -hertz / 1e8;
            case "r" -> z.getReal();
            case "x" -> z.getImaginary();
            case "absx" -> Math.abs(z.getImaginary());
            case "z" -> z.abs();
            case "zdeg" -> Math.toDegrees(z.getArgument());
            case "s21" -> 10 * Math.log10(1 - size * size) - 20;
            case "gain" -> 10 * Math.log10(1 - size * size) + 8;
            default -> throw new IllegalArgumentException(name);
        };
    }
}
