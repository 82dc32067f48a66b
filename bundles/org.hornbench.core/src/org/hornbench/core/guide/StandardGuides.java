package org.hornbench.core.guide;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The inner sizes of the guides that have names. */
final class StandardGuides {
    private static final double INCH = 0.0254;

    /** BJ in China and WRI in Japan are the IEC's R numbers. */
    private static final Pattern NAME =
            Pattern.compile("(?:iec ?)?(wri|wr|wc|wg|wm|bj|r) ?[-_]? ?(\\d{1,4}(?:[.,p]\\d{1,2})?)(a?)");

    /** A rectangular guide, with its sides in inches, and its names by the EIA (WR), the RCSC (WG) and the IEC (R). */
    private record Size(double width, double height, String names) {}

    private static final List<Size> RECTANGLES = List.of(
            new Size(23, 11.5, "wr2300 wg00 r3"),
            new Size(21, 10.5, "wr2100 wg0 r4"),
            new Size(18, 9, "wr1800 wg1 r5"),
            new Size(15, 7.5, "wr1500 wg2 r6"),
            new Size(11.5, 5.75, "wr1150 wg3 r8"),
            new Size(9.75, 4.875, "wr975 wg4 r9"),
            new Size(7.7, 3.85, "wr770 wg5 r12"),
            new Size(6.5, 3.25, "wr650 wg6 r14"),
            new Size(5.1, 2.55, "wr510 wg7 r18"),
            new Size(4.3, 2.15, "wr430 wg8 r22"),
            new Size(3.5, 1.75, "wg9"),
            new Size(3.4, 1.7, "wr340 wg9a r26"),
            new Size(2.84, 1.34, "wr284 wg10 r32"),
            new Size(2.372, 1.122, "wg11"),
            new Size(2.29, 1.145, "wr229 wg11a r40"),
            new Size(1.872, 0.872, "wr187 wg12 r48"),
            new Size(1.59, 0.795, "wr159 wg13 r58"),
            new Size(1.372, 0.622, "wr137 wg14 r70"),
            new Size(1.122, 0.497, "wr112 wg15 r84"),
            new Size(1.02, 0.51, "wr102"),
            new Size(0.9, 0.4, "wr90 wg16 r100"),
            new Size(0.75, 0.375, "wr75 wg17 r120"),
            new Size(0.622, 0.311, "wr62 wg18 r140"),
            new Size(0.51, 0.255, "wr51 wg19 r180"),
            new Size(0.42, 0.17, "wr42 wg20 r220"),
            new Size(0.34, 0.17, "wr34 wg21 r260"),
            new Size(0.28, 0.14, "wr28 wg22 r320"),
            new Size(0.224, 0.112, "wr22 wr22.4 wg23 r400"),
            new Size(0.188, 0.094, "wr19 wr18.8 wg24 r500"),
            new Size(0.148, 0.074, "wr15 wr14.8 wg25 r620"),
            new Size(0.122, 0.061, "wr12 wr12.2 wg26 r740"),
            new Size(0.1, 0.05, "wr10 wg27 r900"),
            new Size(0.08, 0.04, "wr8 wg28 r1200"),
            new Size(0.065, 0.0325, "wr7 wr6 wr6.5 wg29 r1400"),
            new Size(0.051, 0.0255, "wr5 wr5.1 wg30 r1800"),
            new Size(0.043, 0.0215, "wr4 wr4.3 wg31 r2200"),
            new Size(0.034, 0.017, "wr3 wr3.4 wg32 r2600"),
            new Size(0.028, 0.014, "wr2.8"),
            new Size(0.022, 0.011, "wr2.2"),
            new Size(0.02, 0.01, "wr2"),
            new Size(0.019, 0.0095, "wr1.9"),
            new Size(0.015, 0.0075, "wr1.5"),
            new Size(0.012, 0.006, "wr1.2"),
            new Size(0.01, 0.005, "wr1"),
            new Size(0.008, 0.004, "wr0.8"),
            new Size(0.0065, 0.00325, "wr0.65"),
            new Size(0.0051, 0.00255, "wr0.51"));

    /** The widths of the WM guides of IEEE 1785.1, in micrometres. Each is half as high. */
    private static final Set<Integer> METRIC =
            Set.of(2540, 2032, 1651, 1295, 1092, 864, 710, 570, 470, 380, 310, 250, 200, 164, 130, 106, 86);

    /** The WC diameters, in thousandths of an inch. Each one's number is its diameter in hundredths. */
    private static final List<Integer> CIRCLES = List.of(
            9915, 8470, 7235, 6181, 5280, 4511, 3853, 3292, 2812, 2403, 2047, 1750, 1500, 1281, 1094, 938, 797, 688,
            594, 500, 438, 375, 328, 281, 250, 219, 188, 172, 141, 125, 109, 94);

    private StandardGuides() {}

    /** Returns the fundamental mode of a guide named as wr90, wr-03, wg11a or wc 94, in lower case. */
    static Optional<GuideMode> find(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String series = parts.group(1).replaceFirst("wri|bj", "r");
        String digits = parts.group(2).replaceFirst("[,p]", ".");
        // WG00 is a size larger than WG0.
        String number = (digits.matches("0\\.?0")
                        ? "00"
                        : new BigDecimal(digits).stripTrailingZeros().toPlainString())
                + parts.group(3);
        return switch (series) {
            case "wc" ->
                CIRCLES.stream()
                        .filter(mils -> number.equals(Integer.toString((mils + 5) / 10)))
                        .findFirst()
                        .map(mils -> CircularMode.fundamental(mils * INCH / 2000));
            case "wm" ->
                METRIC.stream()
                        .filter(width -> number.equals(width.toString()))
                        .findFirst()
                        .map(width -> RectangularMode.fundamental(width / 1e6, width / 2e6));
            default ->
                RECTANGLES.stream()
                        .filter(size -> List.of(size.names.split(" ")).contains(series + number))
                        .findFirst()
                        .map(size -> RectangularMode.fundamental(INCH * size.width, INCH * size.height));
        };
    }

    /** Returns the WR and then the WC names, each from the largest guide down. */
    static List<String> names() {
        return Stream.concat(
                        RECTANGLES.stream()
                                .map(size -> size.names.split(" ")[0])
                                .filter(name -> name.startsWith("wr")),
                        CIRCLES.stream().map(mils -> "wc" + (mils + 5) / 10))
                .map(name -> name.toUpperCase(Locale.ROOT))
                .toList();
    }
}
