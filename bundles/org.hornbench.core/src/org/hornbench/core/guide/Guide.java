package org.hornbench.core.guide;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;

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
            "Name a standard size (WR, WG, R, WM or WC and its number), or write circular:DIAMETER, square:SIDE,"
                    + " rectangular:WIDTHxHEIGHT, coax or coax:PERMITTIVITY.";

    private static final java.util.regex.Pattern SHAPE = java.util.regex.Pattern.compile(
            "(coax(?:ial)?|circ(?:ular)?|round|[ø⌀φ]|square|rect(?:angular)?|) ?[:=]? ?[ø⌀φ]? ?(.*)");

    /**
     * Reads a guide as the command line names it.
     *
     * @throws InputException if it is not understood
     */
    public static Guide parse(String text) {
        Matcher parts = shapeAndSize(text);
        String size = parts.group(2);
        if (parts.group(1).startsWith("coax")) {
            var filling = QuantityParameter.of("The permittivity", Dimension.NUMBER, 1, 100, "");
            return new Guide(
                    text, 0, Double.POSITIVE_INFINITY, size.isEmpty() ? 1 : filling.check(filling.parse(size)));
        }
        return switch (fundamental(text)) {
            case CircularMode mode ->
                new Guide(
                        text,
                        mode.cutoffWavenumber(),
                        new CircularMode(ModeKind.TM, 0, 1, mode.radiusM()).cutoffHz(),
                        1);
            case RectangularMode mode -> rectangular(text, mode.widthM(), mode.heightM());
        };
    }

    /**
     * Reads a hollow guide's name as its fundamental mode, which has its size.
     *
     * @throws InputException if it is not understood
     */
    public static GuideMode fundamental(String text) {
        Matcher parts = shapeAndSize(text);
        String shape = parts.group(1);
        String size = parts.group(2);
        String[] sides = size.split(" ?[x×*х] ?");
        if (shape.matches("circ.*|round|.") && !size.isEmpty()) {
            return CircularMode.fundamental(length(size) / 2);
        } else if (shape.equals("square") && !size.isEmpty()) {
            return RectangularMode.fundamental(length(size), length(size));
        } else if (shape.matches("rect.*|") && sides.length == 2 && size.matches("[.\\d].*")) {
            List<String> lengths = Quantities.range(sides[0] + ":" + sides[1]);
            if (lengths.size() == 2) {
                return RectangularMode.fundamental(length(lengths.get(0)), length(lengths.get(1)));
            }
        }
        return StandardGuides.find(parts.group())
                .orElseThrow(() -> new InputException("The guide " + Text.quote(text) + " is not known.", FORMS));
    }

    /** Returns the names of the standard rectangular (WR) and circular (WC) guides, each from the largest down. */
    public static List<String> standardNames() {
        return StandardGuides.names();
    }

    private static Matcher shapeAndSize(String text) {
        Matcher parts = SHAPE.matcher(Quantities.plain(text).toLowerCase(Locale.ROOT));
        parts.matches(); // any line does, since the shape may be empty
        return parts;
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
