package org.hornbench.report.figure;

import java.util.List;

/**
 * One line or set of points. The arrays are not copied and must not be changed.
 *
 * @param name its entry in the legend; empty for none
 * @param colour an index into the palette, which repeats
 * @param variant tells apart lines of one colour, such as one plane of several files: 0 is plain, and each other has
 *     its own shade and its own symbol along the line
 * @param forbidden the side of a limit on which it is missed
 * @param notes what each point is where the axes do not say, such as its frequency on a Smith chart; or empty
 */
public record Series(
        String name, Style style, int colour, double[] x, double[] y, int variant, Side forbidden, List<String> notes) {
    /** The colour of the E-plane in every figure. Cross-polar levels keep their plane's colour, and are dashed. */
    public static final int E_PLANE = 0;

    /** The colour of the H-plane. */
    public static final int H_PLANE = 1;

    /** The colour of the 45° plane. */
    public static final int DIAGONAL_PLANE = 2;

    /** The first of the four colours that belong to no plane. */
    public static final int NO_PLANE = 3;

    /** Black for a line, and the colour of metal for a filled polygon. */
    public static final int NEUTRAL = -1;

    // After Okabe and Ito, whose colours stay apart for colour-blind readers.
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    // How far each variant's colour goes toward white, or toward black if negative.
    private static final double[] SHADES = {0, -0.55, 0.42, -0.3, 0.22};

    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        POINTS,
        /** A thin line, of which there may be many. */
        RAY,
        /** A thick line with square ends. */
        BAR,
        /** A thin grey line that is no data: a grid or an axis of symmetry. */
        GUIDE,
        /** Rectangles, each between two points, in a colour of the scale from high to low. */
        AREA,
        /** A red line of dashes and dots that marks a requirement. */
        LIMIT,
        /** A closed polygon behind the lines: metal if its colour is {@link Series#NEUTRAL}, and otherwise a tint. */
        FILLED,
        /** A dashed grey line to compare with, such as an ideal curve. */
        REFERENCE
    }

    /** A side of a line, along the y axis. */
    public enum Side {
        NONE,
        ABOVE,
        BELOW
    }

    public Series {
        if (x.length != y.length || !notes.isEmpty() && notes.size() != x.length) {
            throw new IllegalArgumentException("A series needs as many x as y values, and as many notes or none");
        }
        notes = List.copyOf(notes);
    }

    public Series(String name, Style style, int colour, double[] x, double[] y) {
        this(name, style, colour, x, y, 0, Side.NONE, List.of());
    }

    /** Returns a straight guide or limit. */
    public static Series segment(String name, Style style, double x1, double y1, double x2, double y2) {
        return new Series(name, style, 0, new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** Returns a level limit, which is shaded on the side where it is missed. */
    public static Series limit(String name, double fromX, double toX, double level, Side forbidden) {
        return new Series(
                name, Style.LIMIT, 0, new double[] {fromX, toX}, new double[] {level, level}, 0, forbidden, List.of());
    }

    /** Returns a polygon of cut metal. */
    public static Series metal(double[] x, double[] y) {
        return new Series("", Style.FILLED, NEUTRAL, x, y);
    }

    public Series withPoints(double[] otherX, double[] otherY) {
        return new Series(
                name, style, colour, otherX, otherY, variant, forbidden, otherX.length == x.length ? notes : List.of());
    }

    public Series withVariant(int otherVariant) {
        return new Series(name, style, colour, x, y, otherVariant, forbidden, notes);
    }

    public Series withNotes(List<String> otherNotes) {
        return new Series(name, style, colour, x, y, variant, forbidden, otherNotes);
    }

    /** Returns the colour as 0xRRGGBB. */
    public int rgb() {
        return switch (style) {
            case GUIDE -> 0xB8B8B8;
            case AREA -> Raster.Scale.SEQUENTIAL.rgb(1 - colour / 7.0);
            case LIMIT -> 0xC4103A;
            case REFERENCE -> 0x666666;
            default ->
                style == Style.FILLED && colour == NEUTRAL
                        ? 0xAEB7C2
                        : shaded(PALETTE[Math.floorMod(colour, PALETTE.length)]);
        };
    }

    private int shaded(int rgb) {
        double shade = SHADES[Math.floorMod(variant, SHADES.length)];
        int shaded = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int part = rgb >> shift & 0xFF;
            shaded |= (int) Math.round(part + shade * (shade > 0 ? 255 - part : part)) << shift;
        }
        return shaded;
    }
}
