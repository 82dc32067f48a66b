package org.hornbench.report.figure;

import java.util.Arrays;

/**
 * Values over a rectangle, painted in a smooth scale of colour beside a colour bar. The array is not copied and must
 * not be changed.
 *
 * @param x from the left edge of the first column to the right edge of the last
 * @param y from the lower edge of the first row to the upper edge of the last
 * @param values at the cells' centres, by row from the bottom and then by column. NaN is not painted
 * @param levels the label and the ends of the colour bar. A value beyond an end takes that end's colour
 */
public record Raster(Axis x, Axis y, double[][] values, Axis levels, Scale scale) {
    /** A run of colours from low to high. */
    public enum Scale {
        /** For a magnitude: samples of viridis, whose lightness rises steadily. */
        SEQUENTIAL(0x440154, 0x46327E, 0x365C8D, 0x277F8E, 0x1FA187, 0x4AC16D, 0xA0DA39, 0xFDE725),
        /** For a signed value: from blue through white, at the middle of the levels, to red. */
        DIVERGING(0x10407A, 0x3480BC, 0x9CC6E0, 0xF7F7F7, 0xF2AC8A, 0xCC5040, 0x7A0C22);

        /** An odd number, so that one lies at the middle, and few enough for a PNG palette that also has a blank. */
        private final int[] table = new int[255];

        Scale(int... stops) {
            for (int i = 0; i < table.length; i++) {
                double place = i * (stops.length - 1.0) / (table.length - 1);
                int below = Math.min((int) place, stops.length - 2);
                for (int shift = 0; shift <= 16; shift += 8) {
                    int from = stops[below] >> shift & 0xFF;
                    int to = stops[below + 1] >> shift & 0xFF;
                    table[i] |= (int) Math.round(from + (place - below) * (to - from)) << shift;
                }
            }
        }

        /** Returns the colour, as 0xRRGGBB, at a share of the way from low to high. */
        public int rgb(double share) {
            return table[share > 0 ? (int) (Math.min(share, 1) * (table.length - 1) + 0.5) : 0];
        }
    }

    public Raster {
        if (values.length == 0
                || values[0].length == 0
                || Arrays.stream(values).anyMatch(row -> row.length != values[0].length)) {
            throw new IllegalArgumentException("A raster needs rows of one length, and at least one cell");
        }
    }

    public Raster withLevels(Axis otherLevels) {
        return new Raster(x, y, values, otherLevels, scale);
    }

    /** Returns the value at a place, interpolated between the cells that have one, or NaN in a cell that has none. */
    public double valueAt(double atX, double atY) {
        return sample((atX - x.min()) / x.span() * values[0].length, (atY - y.min()) / y.span() * values.length);
    }

    /** Returns a picture of a part of the plane, as 0xAARRGGBB by row from the top. Where there are no data it is 0. */
    public int[] pixels(Axis across, Axis up, int width, int height) {
        int[] pixels = new int[width * height];
        double firstColumn = (across.min() - x.min()) / x.span() * values[0].length;
        double columnStep = across.span() / width / x.span() * values[0].length;
        double[][] stretched = new double[values.length][0];
        for (int line = 0; line < height; line++) {
            double row = (up.max() - up.span() * (line + 0.5) / height - y.min()) / y.span() * values.length;
            if (row >= 0 && row < values.length) {
                int own = (int) row;
                int next = neighbour(row, values.length);
                for (int j : new int[] {own, next}) {
                    if (stretched[j].length == 0) {
                        stretched[j] = stretch(values[j], firstColumn, columnStep, width);
                    }
                }
                paint(stretched[own], stretched[next], Math.abs(row - own - 0.5), pixels, line * width);
            }
        }
        return pixels;
    }

    private static double[] stretch(double[] cells, double firstColumn, double columnStep, int width) {
        double[] stretched = new double[width];
        for (int i = 0; i < width; i++) {
            stretched[i] = along(cells, firstColumn + (i + 0.5) * columnStep);
        }
        return stretched;
    }

    private void paint(double[] own, double[] next, double share, int[] pixels, int start) {
        double lowest = levels.min();
        double perLevel = 1 / levels.span();
        for (int i = 0; i < own.length; i++) {
            double value = mix(own[i], next[i], share);
            if (!Double.isNaN(value)) {
                pixels[start + i] = 0xFF000000 | scale.rgb((value - lowest) * perLevel);
            }
        }
    }

    // Bilinear. A neighbour with no finite value gives way to the cell itself, so colour never spreads past the data.
    private double sample(double column, double row) {
        if (!(row >= 0 && row < values.length)) {
            return Double.NaN;
        }
        int own = (int) row;
        return mix(
                along(values[own], column),
                along(values[neighbour(row, values.length)], column),
                Math.abs(row - own - 0.5));
    }

    private static double along(double[] cells, double column) {
        if (!(column >= 0 && column < cells.length)) {
            return Double.NaN;
        }
        int own = (int) column;
        return mix(cells[own], cells[neighbour(column, cells.length)], Math.abs(column - own - 0.5));
    }

    // The cell whose centre is the second nearest to a place.
    private static int neighbour(double place, int cells) {
        int own = (int) place;
        return place - own < 0.5 ? Math.max(0, own - 1) : Math.min(cells - 1, own + 1);
    }

    private static double mix(double own, double other, double share) {
        double step = other - own;
        return Double.isFinite(step) ? own + share * step : own;
    }
}
