package org.hornbench.core.guide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The inner sizes, in inches, of the EIA guides. Each one's number is its width or diameter in hundredths. */
final class StandardGuides {
    private static final double INCH = 0.0254;

    /** The WR sizes that are not simply their number by half of that. */
    private static final Map<Integer, List<Double>> ODD_RECTANGLES = Map.ofEntries(
            Map.entry(284, List.of(2.84, 1.34)),
            Map.entry(187, List.of(1.872, 0.872)),
            Map.entry(137, List.of(1.372, 0.622)),
            Map.entry(112, List.of(1.122, 0.497)),
            Map.entry(90, List.of(0.9, 0.4)),
            Map.entry(62, List.of(0.622, 0.311)),
            Map.entry(42, List.of(0.42, 0.17)),
            Map.entry(22, List.of(0.224, 0.112)),
            Map.entry(19, List.of(0.188, 0.094)),
            Map.entry(15, List.of(0.148, 0.074)),
            Map.entry(12, List.of(0.122, 0.061)));

    private static final Set<Integer> PLAIN_RECTANGLES =
            Set.of(2300, 2100, 1800, 1500, 1150, 975, 770, 650, 510, 430, 340, 229, 159, 75, 51, 34, 28, 10);

    /** The WC diameters, in thousandths. */
    private static final List<Integer> CIRCLES = List.of(
            9915, 8470, 7235, 6181, 5280, 4511, 3853, 3292, 2812, 2403, 2047, 1750, 1500, 1281, 1094, 938, 797, 688,
            594, 500, 438, 375, 328, 281, 250, 219, 188, 172, 141, 125, 109, 94);

    private StandardGuides() {}

    /** Returns the fundamental mode of a guide named as wr90 or wc-94, in lower case. */
    static Optional<GuideMode> find(String name) {
        if (!name.matches("w[rc][- ]?\\d{1,4}")) {
            return Optional.empty();
        }
        int number = Integer.parseInt(name.replaceAll("\\D", ""));
        if (name.startsWith("wc")) {
            return CIRCLES.stream()
                    .filter(mils -> (mils + 5) / 10 == number)
                    .findFirst()
                    .map(mils -> CircularMode.fundamental(mils * INCH / 2000));
        }
        List<Double> inches = PLAIN_RECTANGLES.contains(number)
                ? List.of(number / 100.0, number / 200.0)
                : ODD_RECTANGLES.getOrDefault(number, List.of());
        return inches.isEmpty()
                ? Optional.empty()
                : Optional.of(RectangularMode.fundamental(INCH * inches.get(0), INCH * inches.get(1)));
    }
}
