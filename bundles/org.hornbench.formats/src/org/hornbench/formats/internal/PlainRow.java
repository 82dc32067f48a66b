package org.hornbench.formats.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Reads a line of plain ASCII numbers in one pass over its bytes. Large files consist of little else. */
public final class PlainRow {
    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> 10 * ten).limit(23).toArray();

    /** Up to this many digits make a whole number that a double holds exactly. */
    private static final int EXACT_DIGITS = 15;

    private static final long[] WHOLE_TENS =
            LongStream.iterate(1, ten -> 10 * ten).limit(9).toArray();
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private int at;

    /** Returns where the last row that was read ends, before its line end. */
    public int end() {
        return at;
    }

    /**
     * Fills {@code values} from the line that starts at {@code from}, and returns whether it holds exactly those.
     *
     * @param bytes must have a line end, or any other byte that is no part of a row, somewhere after {@code from}
     * @param separator what parts the numbers; a space stands for any run of spaces and tabs
     * @param mark the decimal mark
     */
    public boolean read(byte[] bytes, int from, byte separator, byte mark, double[] values) {
        at = from;
        byte tab = separator == '\t' ? (byte) ' ' : (byte) '\t';
        for (int i = 0; ; i++) {
            int before = at;
            while (bytes[at] == ' ' || bytes[at] == tab) {
                at++;
            }
            if (i == values.length) {
                return bytes[at] == '\n' || bytes[at] == '\r';
            } else if (i > 0 && (separator == ' ' ? at == before : bytes[at] != separator)) {
                return false;
            } else if (i > 0 && separator != ' ') {
                do {
                    at++;
                } while (bytes[at] == ' ');
            }
            values[i] = number(bytes, mark);
            if (!Double.isFinite(values[i])) {
                return false;
            }
        }
    }

    private double number(byte[] bytes, byte mark) {
        int start = at;
        boolean negative = bytes[start] == '-';
        int first = negative || bytes[start] == '+' ? start + 1 : start;
        int p = first;
        long whole = 0;
        while (isDigit(bytes[p])) {
            whole = 10 * whole + bytes[p++] - '0';
        }
        int digits = p - first;
        int exponent = 0;
        if (bytes[p] == mark) {
            int fraction = ++p;
            if (p + Long.BYTES < bytes.length) { // up to eight digits at once
                long values = (long) EIGHT_BYTES.get(bytes, p) ^ 0x3030303030303030L;
                int count =
                        Long.numberOfTrailingZeros((values + 0x7676767676767676L | values) & 0x8080808080808080L) >>> 3;
                whole = count == 0 ? whole : whole * WHOLE_TENS[count] + joined(values << 8 * (Long.BYTES - count));
                p += count;
            }
            while (isDigit(bytes[p])) {
                whole = 10 * whole + bytes[p++] - '0';
            }
            exponent = fraction - p;
            digits -= exponent;
        }
        if ((bytes[p] | ' ') == 'e') {
            int sign = bytes[++p] == '-' ? -1 : 1;
            p += sign < 0 || bytes[p] == '+' ? 1 : 0;
            digits = isDigit(bytes[p]) ? digits : 0;
            int stated = 0;
            while (isDigit(bytes[p]) && stated < 10_000) {
                stated = 10 * stated + bytes[p++] - '0';
            }
            exponent += sign * stated;
        }
        at = p;
        if (digits == 0) {
            return Double.NaN;
        } else if (digits > EXACT_DIGITS || Math.abs(exponent) >= TENS.length) {
            return mark == '.' ? JavaDoubleParser.parseDouble(bytes, start, p - start) : Double.NaN;
        }
        // One exact number times or over another is rounded correctly (Clinger, 1990).
        double size = exponent < 0 ? whole / TENS[-exponent] : whole * TENS[exponent];
        return negative ? -size : size;
    }

    private static boolean isDigit(byte character) {
        return (char) (character - '0') < 10;
    }

    // Joins eight digits, the first in the lowest byte: into pairs, then fours, then one number.
    private static long joined(long digits) {
        long pairs = digits * 10 + (digits >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = pairs * 100 + (pairs >>> 16) & 0x0000FFFF0000FFFFL;
        return fours * 10_000 + (fours >>> 32) & 0xFFFFFFFFL;
    }
}
