package org.hornbench.report.figure;

/**
 * One line or set of points. The arrays are not copied and must not be changed.
 *
 * @param name its entry in the legend; empty for none
 * @param colour an index into the palette, which repeats
 */
public record Series(String name, Style style, int colour, double[] x, double[] y) {
    // After Okabe and Ito, whose colours stay apart for colour-blind readers.
    private static final int[] PALETTE = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    // Evenly spaced samples of the viridis scale, whose lightness falls steadily.
    private static final int[] SCALE = {0xFDE725, 0xA0DA39, 0x4AC16D, 0x1FA187, 0x277F8E, 0x365C8D, 0x46327E, 0x440154};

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
        /** A dashed dark line that marks a requirement. */
        LIMIT
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException("A series needs as many x as y values");
        }
    }

    /** Returns a straight guide or limit. */
    public static Series segment(String name, Style style, double x1, double y1, double x2, double y2) {
        return new Series(name, style, 0, new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** Returns the colour as 0xRRGGBB. */
    public int rgb() {
        return switch (style) {
            case GUIDE -> 0xB8B8B8;
            case AREA -> SCALE[Math.clamp(colour, 0, SCALE.length - 1)];
            case LIMIT -> 0x555555;
            default -> PALETTE[Math.floorMod(colour, PALETTE.length)];
        };
    }
}
