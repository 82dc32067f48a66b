package org.hornbench.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text for people and files, the same in every locale. */
public final class Text {
    private static final int LONGEST_QUOTE = 60;

    /** A smaller angle is rounding, and is shown as zero. */
    private static final double SMALLEST_DEGREES = 1e-5;

    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** All that a double holds exactly. */
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Text() {}

    /** Formats as {@link String#format} does, always with a decimal point. */
    public static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** Returns an angle in degrees with so many decimals, or with more if it needs them for three figures. */
    public static String degrees(double radians, int decimals) {
        double degrees = Math.toDegrees(radians);
        double size = Math.abs(degrees);
        int needed = size >= SMALLEST_DEGREES && size < 10 ? 2 - (int) Math.floor(Math.log10(size)) : 0;
        return format("%." + Math.max(decimals, needed) + "f°", degrees);
    }

    /** Returns a number rounded to at most so many significant digits, with no trailing zeros. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = rounded(value, digits);
        double size = Math.abs(value);
        return size == 0 || size >= 1e-5 && size < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    // A table has a million numbers, and exact arithmetic is slow. Scaled by an exact power of ten to 12 digits or
    // fewer, a number is out by 1e-4 of the last at most, so only those near a tie need it.
    private static BigDecimal rounded(double value, int digits) {
        int scale = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (value != 0 && digits >= 1 && digits <= 12 && scale >= 0 && scale < POWERS_OF_TEN.length) {
            double scaled = Math.abs(value) * POWERS_OF_TEN[scale];
            long whole = (long) (scaled + 0.5);
            if (scaled >= POWERS_OF_TEN[digits - 1]
                    && scaled < POWERS_OF_TEN[digits]
                    && Math.abs(scaled - whole) < 0.499) {
                for (; whole % 10 == 0; whole /= 10) {
                    scale--;
                }
                return BigDecimal.valueOf(value < 0 ? -whole : whole, scale);
            }
        }
        return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    }

    /** Returns a user's text as one line, without the control characters that could drive a terminal. */
    public static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ").strip();
    }

    /** Returns a message on one line, but for any rows that it sets out after a colon. These keep their indents. */
    public static String message(String text) {
        String[] parts = text.split("(?<=:)\n", 2);
        return oneLine(parts[0])
                + (parts.length > 1
                        ? "\n"
                                + parts[1].replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}&&[^\n]]+", " ")
                                        .stripTrailing()
                        : "");
    }

    /** Quotes a user's text for a message, shortened if it is long. */
    public static String quote(String text) {
        String line = oneLine(text);
        return "\"" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line) + "\"";
    }

    /** Returns the remedy for an unknown name: the nearest known one if any is near, else the list of them. */
    public static String suggest(String unknown, Collection<String> known) {
        String typed = unknown.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = name -> editDistance(typed, name.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(name -> distance.applyAsDouble(name) <= Math.max(2, name.length() / 3))
                .min(Comparator.comparingDouble(distance))
                .map(name -> "Did you mean " + name + "?")
                .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
