package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.Lines;
import org.hornbench.formats.internal.Numbers;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/** What a Touchstone file's option line and keywords say its numbers mean. */
final class TouchstoneOptions {
    private Unit unit = Dimension.FREQUENCY.unit("GHz").orElseThrow();
    private String parameter = "s";
    private String form = "ma";
    private String matrix = "full";
    private final List<Double> optionOhms = new ArrayList<>();
    private final List<Double> keywordOhms = new ArrayList<>();
    private boolean seen;
    private boolean versionTwo;

    /** Reads an option line. By the standard, only the first counts. */
    void parse(Lines lines, String text) {
        for (String word : seen ? new String[0] : text.strip().split("\\s+")) {
            double number = Numbers.parse(word.replaceFirst("^r", "").replace(',', '.'));
            if (word.endsWith("hz") && Dimension.FREQUENCY.unit(word).isPresent()) { // a bare G is a parameter

                unit = Dimension.FREQUENCY.unit(word).get();
            } else if (word.matches("[syzhg]")) {
                parameter = word;
            } else if (word.matches("ma|db|ri")) {
                form = word;
            } else if (number > 0) {
                optionOhms.add(number);
            } else if (!word.matches("r?")) {
                throw lines.error(
                        Text.quote(word) + " has no place in the option line.", "Write it as in # GHz S MA R 50.");
            }
        }
        seen = true;
    }

    boolean seen() {
        return seen;
    }

    void useVersionTwo() {
        versionTwo = true;
    }

    boolean isVersionTwo() {
        return versionTwo;
    }

    void setMatrixFormat(Lines lines, String name) {
        if (!name.matches("full|lower|upper")) {
            throw lines.error(Text.quote(name) + " is not a matrix format.", "Use Full, Lower or Upper.");
        }
        matrix = name;
    }

    void addReferences(Lines lines, double[] ohms) {
        if (Arrays.stream(ohms).anyMatch(value -> value <= 0)) {
            throw lines.error("A reference resistance is not positive.", "Correct it.");
        }
        Arrays.stream(ohms).forEach(keywordOhms::add);
    }

    int referenceCount() {
        return keywordOhms.size();
    }

    double reference(int port) {
        List<Double> given = keywordOhms.isEmpty() ? optionOhms : keywordOhms;
        return given.isEmpty() ? 50 : given.get(Math.min(port, given.size() - 1));
    }

    boolean isScattering() {
        return parameter.equals("s");
    }

    String describe() {
        return parameter.toUpperCase(Locale.ROOT) + " as "
                + switch (form) {
                    case "ri" -> "real and imaginary parts";
                    case "db" -> "dB and degrees";
                    default -> "magnitude and degrees";
                }
                + " over " + unit.symbol();
    }

    /** Returns whether a port's own element is more than filler. Among other ports, 0 dB at 0° is filler too. */
    boolean isMeasured(List<Double> numbers, int ports, int port) {
        Complex value = element(numbers, ports, port, port);
        return !RawSweep.isFiller(value)
                && !(form.equals("db") && ports > 1 && value.subtract(1).abs() == 0);
    }

    double hertz(double frequency) {
        return unit.toSi(frequency);
    }

    int valuesPerPoint(int ports) {
        return 1 + (matrix.equals("full") ? 2 * ports * ports : ports * (ports + 1));
    }

    /**
     * Returns one port's reflection from a frequency's numbers. For Z, Y, H and G it is the diagonal of
     * D (M + 1)⁻¹ (M − 1), where M is the normalised matrix and D is +1 for a port whose voltage M gives, else −1.
     */
    Complex reflection(List<Double> numbers, int ports, int port) {
        if (parameter.equals("s")) {
            return element(numbers, ports, port, port);
        } else if (parameter.matches("[hg]") && ports != 2) {
            throw new InputException("H and G parameters need two ports.", "Correct the option line.");
        }
        IntUnaryOperator sign = i -> parameter.equals("z") || parameter.equals(i == 0 ? "h" : "g") ? 1 : -1;
        IntToDoubleFunction scale =
                i -> versionTwo ? Math.pow(reference(i), -sign.applyAsInt(i) / 2.0) : 1; // version 1 comes normalised
        var plus = new ComplexMatrix(ports, ports);
        var minus = new ComplexMatrix(ports, 1);
        for (int row = 0; row < ports; row++) {
            for (int column = 0; column < ports; column++) {
                Complex value = element(numbers, ports, row, column)
                        .multiply(scale.applyAsDouble(row) * scale.applyAsDouble(column));
                plus.add(row, column, value.getReal() + (row == column ? 1 : 0), value.getImaginary());
                if (column == port) {
                    minus.add(row, 0, value.getReal() - (row == column ? 1 : 0), value.getImaginary());
                }
            }
        }
        try {
            DenseAlgebra.pureJava().solve(plus, minus);
        } catch (ArithmeticException singular) {
            throw new InputException("These values give no finite reflection.", "Correct the row.");
        }
        return new Complex(minus.re(port, 0), minus.im(port, 0)).multiply(sign.applyAsInt(port));
    }

    private Complex element(List<Double> numbers, int ports, int row, int column) {
        int low = Math.min(row, column);
        int high = Math.max(row, column);
        int index = switch (matrix) {
            case "lower" -> high * (high + 1) / 2 + low;
            case "upper" -> low * ports - low * (low - 1) / 2 + high - low;
            default -> row * ports + column;
        };
        double a = numbers.get(1 + 2 * index);
        double b = numbers.get(2 + 2 * index);
        double size = form.equals("db") ? Physics.powerRatio(a / 2) : a;
        return form.equals("ri")
                ? new Complex(a, b)
                : new Complex(size * Math.cos(Math.toRadians(b)), size * Math.sin(Math.toRadians(b)));
    }
}
