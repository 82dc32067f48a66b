package org.hornbench.formats.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers from text. NaN stands for anything that is not a finite number. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** Fortran writes D for E, and drops the letter before an exponent of three digits. */
    private static final Pattern FORTRAN = Pattern.compile("([+-]?\\d*+\\.\\d++)(?:[dD]([+-]?\\d++)|([+-]\\d{3}))");

    private static final Pattern BETWEEN = Pattern.compile("[\\s;]+");
    private static final Pattern BETWEEN_OR_COMMA = Pattern.compile("[\\s;,]+");
    private static final Pattern ONE_COMMA = Pattern.compile("[^,]*+(,\\d[^,]*+)?");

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
        if (plain.chars().anyMatch(c -> c >= '\uFF00')) { // the full-width digits and signs of East Asian keyboards
            plain = Normalizer.normalize(plain, Normalizer.Form.NFKC);
        }
        Matcher fortran = FORTRAN.matcher(plain);
        if (fortran.matches()) {
            plain = fortran.group(1) + "e" + Objects.requireNonNullElse(fortran.group(2), fortran.group(3));
        }
        double value = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Reads numbers in any spelling, and returns their count or −1. */
    public static int split(String line, double[] values) {
        String[] tokens = BETWEEN.split(line.strip());
        // A comma is a decimal mark if the line has no point and each comma stands alone inside a number.
        boolean decimalCommas = line.indexOf('.') < 0
                && Arrays.stream(tokens)
                        .allMatch(token -> ONE_COMMA.matcher(token).matches());
        int count = 0;
        for (String token : decimalCommas ? tokens : BETWEEN_OR_COMMA.split(line)) {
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
