package org.hornbench.core.guide;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/**
 * A transmission line, by what a measurement needs of it.
 *
 * @param cutoffWavenumber of its fundamental mode, in rad/m; zero for a TEM line
 * @param nextCutoffHz where a second mode starts; infinite if that is not known
 * @param permittivity of its filling
 */
public record Guide(String name, double cutoffWavenumber, double nextCutoffHz, double permittivity) {
    /** A plane wave at normal incidence. */
    public static final Guide FREE_SPACE = new Guide("free space", 0, Double.POSITIVE_INFINITY, 1);

    private static final String FORMS =
            "Write circular:56mm (the diameter), square:1.75in, rectangular:58mmx29mm, WR229, coax or coax:2.1.";

    /** The EIA sizes that are not simply their number in hundredths of an inch by half of that. */
    private static final Map<Integer, List<Double>> ODD_INCHES = Map.of(
            284,
            List.of(2.84, 1.34),
            187,
            List.of(1.872, 0.872),
            137,
            List.of(1.372, 0.622),
            112,
            List.of(1.122, 0.497),
            90,
            List.of(0.9, 0.4),
            62,
            List.of(0.622, 0.311),
            42,
            List.of(0.42, 0.17),
            22,
            List.of(0.224, 0.112),
            19,
            List.of(0.188, 0.094),
            15,
            List.of(0.148, 0.074));

    private static final Set<Integer> PLAIN_SIZES =
            Set.of(2300, 2100, 1800, 1500, 1150, 975, 770, 650, 510, 430, 340, 229, 159, 75, 51, 34, 28, 10);

    /**
     * Reads a guide as the command line names it.
     *
     * @throws InputException if it is not understood
     */
    public static Guide parse(String text) {
        String[] parts = text.strip().toLowerCase(Locale.ROOT).split("\\s*:\\s*", 2);
        String size = parts.length == 2 ? parts[1] : "";
        String[] sides = size.split("\\s*[x×]\\s*");
        if (parts[0].equals("coax")) {
            var filling = QuantityParameter.of("The permittivity", Dimension.NUMBER, 1, 100, "");
            return new Guide(
                    text, 0, Double.POSITIVE_INFINITY, size.isEmpty() ? 1 : filling.check(filling.parse(size)));
        } else if (parts[0].equals("circular") && !size.isEmpty()) {
            double radius = length(size) / 2;
            return new Guide(
                    text,
                    CircularMode.fundamental(radius).cutoffWavenumber(),
                    new CircularMode(ModeKind.TM, 0, 1, radius).cutoffHz(),
                    1);
        } else if (parts[0].equals("square") && !size.isEmpty()) {
            return rectangular(text, length(size), length(size));
        } else if (parts[0].equals("rectangular") && sides.length == 2) {
            boolean sharedUnit = sides[0].matches("[\\d.]+");
            return rectangular(
                    text,
                    length(sharedUnit ? sides[0] + sides[1].replaceFirst("^[\\d.]+", "") : sides[0]),
                    length(sides[1]));
        } else if (parts[0].matches("wr-?\\d{1,4}") && size.isEmpty()) {
            int number = Integer.parseInt(parts[0].replaceAll("\\D", ""));
            List<Double> inches = number == 12
                    ? List.of(0.122, 0.061)
                    : PLAIN_SIZES.contains(number)
                            ? List.of(number / 100.0, number / 200.0)
                            : ODD_INCHES.getOrDefault(number, List.of());
            if (!inches.isEmpty()) {
                return rectangular(text, 0.0254 * inches.get(0), 0.0254 * inches.get(1));
            }
        }
        throw new InputException("The guide " + Text.quote(text) + " is not known.", FORMS);
    }

    private static double length(String text) {
        var size = QuantityParameter.of("The guide's size", Dimension.LENGTH, 1e-5, 10, "");
        return size.check(size.parse(text));
    }

    // In a square guide TE01 is the other polarisation of the same wave, so the next mode is TE11.
    private static Guide rectangular(String name, double a, double b) {
        double wide = Math.max(a, b);
        double narrow = Math.min(a, b);
        double next = Math.min(
                new RectangularMode(ModeKind.TE, 2, 0, wide, narrow).cutoffHz(),
                new RectangularMode(ModeKind.TE, wide == narrow ? 1 : 0, 1, wide, narrow).cutoffHz());
        return new Guide(name, Math.PI / wide, next, 1);
    }

    /** Returns a warning if a second mode can travel at a frequency. */
    public List<String> overmoded(double frequencyHz) {
        return frequencyHz < nextCutoffHz
                ? List.of()
                : List.of("The guide is overmoded from " + Dimension.FREQUENCY.format(nextCutoffHz, 5)
                        + ". The result holds only if nothing excites the second mode.");
    }

    public double cutoffHz() {
        return frequencyHz(0);
    }

    /**
     * Returns β in rad/m.
     *
     * @throws InputException at or below cut-off
     */
    public double phaseConstant(double frequencyHz) {
        if (!(frequencyHz > cutoffHz())) {
            throw new InputException(
                    "The frequency is not above the guide's cut-off of " + Dimension.FREQUENCY.format(cutoffHz(), 5)
                            + ".",
                    "Check the frequency's unit and the guide's size.");
        }
        return Math.sqrt(
                permittivity * Math.pow(Physics.wavenumber(frequencyHz), 2) - cutoffWavenumber * cutoffWavenumber);
    }

    /** Returns the frequency at which the phase constant is the one given. */
    public double frequencyHz(double phaseConstant) {
        return Math.hypot(phaseConstant, cutoffWavenumber)
                / Math.sqrt(permittivity)
                * Physics.LIGHT_SPEED
                / (2 * Math.PI);
    }
}
