package org.hornbench.solver.rigorous.internal.mesh;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.hornbench.horn.Surface;

/** An element's shape, as a polynomial in x and y, which run from −1 to 1 across it. */
public final class Quad {
    /** An arc of 45° is then good to 1e-7 of its radius. */
    private static final int CURVED_DEGREE = 6;

    private static final double[][] CURVED_FIT = fit(CURVED_DEGREE);
    private static final double[][] STRAIGHT_FIT = fit(1);

    /** By power of y, and then three coordinates for each power of x. */
    private final double[][] powers;

    private final double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};

    Quad(Surface.Patch patch) {
        double[][] inX = isStraight(patch) ? STRAIGHT_FIT : CURVED_FIT;
        double[][] inY = isStraight((u, v) -> patch.at(v, u)) ? STRAIGHT_FIT : CURVED_FIT;
        powers = new double[inY.length][3 * inX.length];
        for (int j = 0; j < inY.length; j++) {
            for (int i = 0; i < inX.length; i++) {
                Surface.Point point = patch.at((1 + place(i, inX.length - 1)) / 2, (1 + place(j, inY.length - 1)) / 2);
                double[] at = {point.xM(), point.yM(), point.zM()};
                for (int n = 0; n < inY.length; n++) {
                    for (int m = 0; m < powers[n].length; m++) {
                        powers[n][m] += inY[n][j] * inX[m / 3][i] * at[m % 3];
                    }
                }
                Arrays.setAll(low, c -> Math.min(low[c], at[c]));
                Arrays.setAll(high, c -> Math.max(high[c], at[c]));
            }
        }
    }

    private static double place(int index, int degree) {
        return -Math.cos(Math.PI * index / degree);
    }

    private static double[][] fit(int degree) {
        double[][] values = new double[degree + 1][degree + 1];
        for (int i = 0; i <= degree; i++) {
            double x = place(i, degree);
            Arrays.setAll(values[i], m -> Math.pow(x, m));
        }
        return MatrixUtils.inverse(MatrixUtils.createRealMatrix(values)).getData();
    }

    /** Returns whether the lines along u are straight, and run at an even pace. */
    static boolean isStraight(Surface.Patch patch) {
        double smallM = 1e-9
                * (patch.at(0, 0).distanceTo(patch.at(1, 1)) + patch.at(1, 0).distanceTo(patch.at(0, 1)));
        return DoubleStream.of(0, 0.4, 1)
                .allMatch(v -> DoubleStream.of(0.3, 0.8)
                        .allMatch(u -> patch.at(0, v).toward(patch.at(1, v), u).distanceTo(patch.at(u, v)) <= smallM));
    }

    /** Returns the number of coefficients that {@link #line} gives. A straight line has six. */
    public int lineSize() {
        return powers[0].length;
    }

    /** Fills in the three coordinates of each power of x, along the line at one y. */
    public void line(double y, double[] line) {
        double[] top = powers[powers.length - 1];
        System.arraycopy(top, 0, line, 0, top.length);
        for (int n = powers.length - 2; n >= 0; n--) {
            for (int m = 0; m < top.length; m++) {
                line[m] = line[m] * y + powers[n][m];
            }
        }
    }

    /** Fills in the place, its slope with x, and its slope with y. */
    public void frame(double x, double y, double[] frame) {
        for (int c = 0; c < 3; c++) {
            double place = 0;
            double withX = 0;
            double withY = 0;
            for (int n = powers.length - 1; n >= 0; n--) {
                double value = 0;
                double slope = 0;
                for (int m = powers[n].length - 3 + c; m >= 0; m -= 3) {
                    slope = slope * x + value;
                    value = value * x + powers[n][m];
                }
                withY = withY * y + place;
                place = place * y + value;
                withX = withX * y + slope;
            }
            frame[c] = place;
            frame[3 + c] = withX;
            frame[6 + c] = withY;
        }
    }

    /** Returns the point at x and y. */
    public double[] at(double x, double y) {
        double[] frame = new double[9];
        frame(x, y, frame);
        return Arrays.copyOf(frame, 3);
    }

    /**
     * Finds the nearest place to a point, and returns its distance.
     *
     * @param found takes its {@link #frame}, and then its x and y
     */
    public double nearest(double[] point, double[] found) {
        double x = 0;
        double y = 0;
        double moved = 1;
        for (int round = 0; round < 8 && moved > 1e-4; round++) {
            frame(x, y, found);
            double xx = dot(found, 3, found, 3) + Double.MIN_NORMAL;
            double xy = dot(found, 3, found, 6);
            double yy = dot(found, 6, found, 6) + Double.MIN_NORMAL;
            double towardX = dot(point, 0, found, 3) - dot(found, 0, found, 3);
            double towardY = dot(point, 0, found, 6) - dot(found, 0, found, 6);
            double free = (towardX * yy - towardY * xy) / (xx * yy * (1 + 1e-9) - xy * xy + Double.MIN_NORMAL);
            double stepY = Math.clamp((towardY - xy * Math.clamp(free, -1 - x, 1 - x)) / yy, -1 - y, 1 - y);
            double stepX = Math.clamp((towardX - xy * stepY) / xx, -1 - x, 1 - x);
            x += stepX;
            y += stepY;
            moved = Math.abs(stepX) + Math.abs(stepY);
        }
        frame(x, y, found);
        found[9] = x;
        found[10] = y;
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            sum += (point[c] - found[c]) * (point[c] - found[c]);
        }
        return Math.sqrt(sum);
    }

    /** Returns the scalar product of two vectors that lie within arrays. */
    public static double dot(double[] a, int atA, double[] b, int atB) {
        return a[atA] * b[atB] + a[atA + 1] * b[atB + 1] + a[atA + 2] * b[atB + 2];
    }

    /** Returns the distance between the box round it and that round an image of another. */
    public double boxGapM(Quad other, Image image) {
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            double a = image.place(c) * other.low[c];
            double b = image.place(c) * other.high[c];
            double gap = Math.max(0, Math.max(Math.min(a, b) - high[c], low[c] - Math.max(a, b)));
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }

    /** Returns the distance from the box round it to a point. */
    public double boxGapM(double[] point) {
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            double gap = Math.max(0, Math.max(point[c] - high[c], low[c] - point[c]));
            sum += gap * gap;
        }
        return Math.sqrt(sum);
    }
}
