package org.hornbench.report.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hornbench.report.figure.Series;

/**
 * A series that is on show.
 *
 * @param index its place among the series of the figure that was given, or −1 for a further cut
 * @param key tells it from the others, and finds it again in the next result
 * @param values as they are read: in dBi if that was chosen, and never bent
 * @param drawn the same points where they are drawn
 * @param rising whether it is a function of x, with its points in order
 */
public record Curve(int index, String key, Series values, Series drawn, boolean rising) {
    Curve(int index, String key, Series values, Series drawn) {
        this(index, key, values, drawn, rises(values.x()));
    }

    private static boolean rises(double[] x) {
        return x.length > 1
                && x[0] < x[x.length - 1]
                && IntStream.range(1, x.length).allMatch(i -> x[i] >= x[i - 1]);
    }

    /** Tells whether a series holds results, where others are grids, limits and shapes. */
    public static boolean isData(Series series) {
        return switch (series.style()) {
            case LINE, DASHED, POINTS, RAY, BAR, REFERENCE -> true;
            case GUIDE, AREA, LIMIT, FILLED -> false;
        };
    }

    /** Returns the point of a rising curve that is nearest to an x. */
    int nearest(double x) {
        double[] all = values.x();
        int found = Arrays.binarySearch(all, x);
        int above = Math.clamp(found >= 0 ? found : -found - 1, 1, all.length - 1);
        return x - all[above - 1] <= all[above] - x ? above - 1 : above;
    }

    boolean spans(double x) {
        return rising && x >= values.x()[0] - tolerance() && x <= values.x()[values.x().length - 1] + tolerance();
    }

    /** Returns how far apart two values of x may be by rounding alone. */
    double tolerance() {
        return 1e-9 * (values.x()[values.x().length - 1] - values.x()[0]);
    }

    String note(int point) {
        return values.notes().isEmpty() ? "" : values.notes().get(point);
    }
}
