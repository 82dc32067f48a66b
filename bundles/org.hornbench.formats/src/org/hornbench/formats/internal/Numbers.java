package org.hornbench.formats.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers from text. NaN stands for anything that is not a finite number. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
    private static final Pattern FORTRAN = Pattern.compile("([+-]?\\d*+\\.\\d++)(?:[dD]([+-]?\\d++)|([+-]\\d{3}))");

    private Numbers() {}

    /** Reads a plain ASCII number, quickly. */
    public static double parse(byte[] bytes, int from, int to) {
        if (to <= from || !(isDigit(bytes[to - 1]) || bytes[to - 1] == '.') || bytes[from] > '9') {
            return Double.NaN; // this also keeps out Java's own spellings: NaN, Infinity, 1d and 1f
        }
        try {
            double value = JavaDoubleParser.parseDouble(bytes, from, to - from);
            boolean hexadecimal = to - from > 3
                    && (bytes[from + 1] > 'e'
                            || bytes[from + 1] == 'X'
                            || bytes[from + 2] > 'e'
                            || bytes[from + 2] == 'X');
            return Double.isFinite(value) && !hexadecimal ? value : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }

    /** Reads a number with a decimal point, in any of the spellings that programs and people use. */
    public static double parse(String token) {
        String plain = token.strip().replace('−', '-').replace('–', '-');
        Matcher fortran = FORTRAN.matcher(plain);
        if (fortran.matches()) {
            plain = fortran.group(1) + "e" + Objects.requireNonNullElse(fortran.group(2), fortran.group(3));
        }
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Reads plain numbers between blanks, and returns their count or −1. */
    public static int split(byte[] bytes, int from, int to, double[] values) {
        int count = 0;
        int at = from;
        while (at < to) {
            if (bytes[at] == ' ' || bytes[at] == '\t') {
                at++;
                continue;
            }
            int start = at;
            while (at < to && bytes[at] > ',' || at < to && bytes[at] == '+') {
                at++;
            }
            double value = at < to && bytes[at] != ' ' && bytes[at] != '\t' ? Double.NaN : parse(bytes, start, at);
            if (Double.isNaN(value)) {
                return -1;
            }
            if (count < values.length) {
                values[count] = value;
            }
            count++;
        }
        return count;
    }

    /** Reads numbers in any spelling, and returns their count or −1. */
    public static int split(String line, double[] values) {
        String[] tokens = line.strip().split("[\\s;]+");
        // A comma is a decimal mark if the line has no point and each comma stands alone inside a number.
        boolean decimalCommas =
                line.indexOf('.') < 0 && Arrays.stream(tokens).allMatch(token -> token.matches("[^,]*+(,\\d[^,]*+)?"));
        int count = 0;
        for (String token : decimalCommas ? tokens : line.split("[\\s;,]+")) {
            if (!token.isEmpty()) {
                double value = parse(token.replace(',', '.'));
                if (Double.isNaN(value)) {
                    return -1;
                }
                if (count < values.length) {
                    values[count] = value;
                }
                count++;
            }
        }
        return count;
    }
}
