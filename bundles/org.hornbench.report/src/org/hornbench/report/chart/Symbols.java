package org.hornbench.report.chart;

import org.hornbench.report.figure.Series;

/** The symbols along a line that tell its variants apart, also in grey print. */
public final class Symbols {
    private static final int PER_LINE = 14;
    private static final int[] CORNERS = {12, 4, 3, 4, 3};
    private static final double[] TURNS = {0, 0.125, 0, 0, 0.5};

    private Symbols() {}

    /** Tells whether a point of a series carries a symbol. Those of different variants are staggered. */
    public static boolean isOn(Series series, int point) {
        int every = Math.max(1, series.x().length / PER_LINE);
        return series.variant() > 0
                && series.style() == Series.Style.LINE
                && (point + series.variant() * every / 3) % every == 0;
    }

    /** Returns the corners of a variant's symbol about a pixel, as x and y in turn. */
    public static int[] corners(int variant, int x, int y) {
        int kind = Math.floorMod(variant - 1, CORNERS.length);
        double radius = CORNERS[kind] > 4 ? 3.6 : 4.6;
        int[] corners = new int[2 * CORNERS[kind]];
        for (int i = 0; i < CORNERS[kind]; i++) {
            double angle = 2 * Math.PI * (TURNS[kind] + (double) i / CORNERS[kind]);
            corners[2 * i] = x + (int) Math.round(radius * Math.sin(angle));
            corners[2 * i + 1] = y - (int) Math.round(radius * Math.cos(angle));
        }
        return corners;
    }
}
