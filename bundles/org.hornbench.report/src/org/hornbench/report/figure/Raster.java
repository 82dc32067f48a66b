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

        private final int[] table = new int[256];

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
        double perLevel = 1 / levels.span();
        for (int line = 0; line < height; line++) {
            double row = (up.max() - up.span() * (line + 0.5) / height - y.min()) / y.span() * values.length;
            for (int i = 0; i < width; i++) {
                double value = sample(firstColumn + (i + 0.5) * columnStep, row);
                if (!Double.isNaN(value)) {
                    pixels[line * width + i] = 0xFF000000 | scale.rgb((value - levels.min()) * perLevel);
                }
            }
        }
        return pixels;
    }

    // Bilinear. A neighbour with no finite value gives way to the cell itself, so colour never spreads past the data.
    private double sample(double column, double row) {
        int columns = values[0].length;
        if (!(column >= 0 && column < columns && row >= 0 && row < values.length)) {
            return Double.NaN;
        }
        int i = (int) column;
        int j = (int) row;
        double own = values[j][i];
        if (!Double.isFinite(own)) {
            return own;
        }
        double u = column - i - 0.5;
        double v = row - j - 0.5;
        int beside = u < 0 ? Math.max(0, i - 1) : Math.min(columns - 1, i + 1);
        double[] next = values[v < 0 ? Math.max(0, j - 1) : Math.min(values.length - 1, j + 1)];
        double near = mix(own, values[j][beside], Math.abs(u));
        return mix(near, mix(next[i], next[beside], Math.abs(u)), Math.abs(v));
    }

    private static double mix(double own, double other, double share) {
        return Double.isFinite(other) ? own + share * (other - own) : own;
    }
}
