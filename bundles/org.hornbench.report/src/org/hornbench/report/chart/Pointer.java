package org.hornbench.report.chart;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/**
 * The mouse over a view of a figure, and what it reads there. Readings are of samples, unless they are marked ≈.
 *
 * @param x where it is on the axes that are drawn
 * @param pixelX how much of the x axis a pixel spans
 */
public record Pointer(FigureView view, double x, double y, double pixelX, double pixelY) {
    /** A sample this many pixels away is read, though another is nearer along x. */
    private static final int SNAP = 5;

    /** A curve that is no function of x is read from this many pixels away. */
    private static final int REACH = 24;

    /** A point of a curve, so many pixels from the mouse. */
    public record Pick(Curve curve, int point, double pixels) {}

    /**
     * One curve's value.
     *
     * @param point the sample that was read, or −1 if the value lies between two
     */
    public record Value(Curve curve, int point, String text) {}

    /** Where the cursor is, and the values there. There are none where it only gives its own place. */
    public record Readout(String place, List<Value> values) {}

    /** Returns the nearest sample of any curve. */
    public Optional<Pick> nearestPoint() {
        return nearest(false);
    }

    /** Returns the nearer end of the nearest piece of any line, with the distance to that piece. */
    public Optional<Pick> nearestLine() {
        return nearest(true);
    }

    private Optional<Pick> nearest(boolean alongLines) {
        Optional<Pick> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Curve curve : view.curves()) {
            double[] xs = curve.drawn().x();
            double[] ys = curve.drawn().y();
            boolean dots = curve.values().style() == Series.Style.POINTS;
            int count = Curve.isData(curve.values()) ? xs.length : 0;
            for (int i = 0; i < count; i++) {
                int next = alongLines && !dots ? Math.min(i + 1, count - 1) : i;
                double u = (x - xs[i]) / pixelX;
                double v = (y - ys[i]) / pixelY;
                double du = (xs[next] - xs[i]) / pixelX;
                double dv = (ys[next] - ys[i]) / pixelY;
                double share = du * du + dv * dv > 0 ? Math.clamp((u * du + v * dv) / (du * du + dv * dv), 0, 1) : 0;
                double pixels = share > 0 ? Math.hypot(u - share * du, v - share * dv) : Math.hypot(u, v);
                // A dot wins over the line that runs through it.
                double rank = dots && alongLines ? pixels - SNAP : pixels;
                if (rank < least) {
                    least = rank;
                    best = Optional.of(new Pick(curve, share > 0.5 ? next : i, pixels));
                }
            }
        }
        return best;
    }

    public Readout read() {
        Figure flat = view.flat();
        boolean sweeps = flat.frame() == Figure.Frame.CARTESIAN && flat.raster().isEmpty();
        Optional<Pick> near = sweeps || flat.frame() == Figure.Frame.SMITH ? nearestPoint() : Optional.empty();
        if (near.filter(pick -> !(sweeps && pick.curve.rising()) && pick.pixels <= REACH)
                .isPresent()) {
            Pick pick = near.get();
            Series values = pick.curve.values();
            return new Readout(
                    pick.curve.note(pick.point),
                    List.of(new Value(
                            pick.curve, pick.point, describe(flat, values.x()[pick.point], values.y()[pick.point]))));
        }
        OptionalDouble at = near.filter(pick -> pick.pixels <= SNAP)
                .map(pick -> OptionalDouble.of(pick.curve.values().x()[pick.point]))
                .orElseGet(() -> sweeps ? nearestSample() : OptionalDouble.empty());
        if (at.isEmpty()) {
            return new Readout(describe(view.drawn(), x, y), List.of());
        }
        return new Readout(
                tidy(flat.x().describe(at.getAsDouble())),
                view.curves().stream()
                        .flatMap(curve -> valueOf(curve, at.getAsDouble()).stream())
                        .toList());
    }

    private OptionalDouble nearestSample() {
        double along = view.isPolar() ? Math.toDegrees(Math.atan2(x, y)) : x;
        ToDoubleFunction<Double> distance =
                sample -> Math.abs(view.isPolar() ? Math.IEEEremainder(sample - along, 360) : sample - along);
        return view.curves().stream()
                .filter(curve -> curve.rising() && Curve.isData(curve.values()))
                .flatMap(curve -> Stream.of(along, view.isPolar() ? along + 360 : along)
                        .map(place -> curve.values().x()[curve.nearest(place)]))
                .min(Comparator.comparingDouble(distance))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    private Optional<Value> valueOf(Curve curve, double at) {
        Series values = curve.values();
        boolean limit = values.style() == Series.Style.LIMIT;
        if (!curve.spans(at) || !Curve.isData(values) && !limit) {
            return Optional.empty();
        }
        int point = curve.nearest(at);
        boolean sampled = Math.abs(values.x()[point] - at) <= curve.tolerance();
        int other = sampled ? point : values.x()[point] < at ? point + 1 : point - 1;
        double value = sampled
                ? values.y()[point]
                : values.y()[point]
                        + (values.y()[other] - values.y()[point])
                                * (at - values.x()[point])
                                / (values.x()[other] - values.x()[point]);
        if (!Double.isFinite(value) || !sampled && values.style() == Series.Style.POINTS) {
            return Optional.empty();
        }
        return Optional.of(new Value(
                curve,
                sampled && !limit ? point : -1,
                (sampled || limit ? "" : "≈ ") + tidy(view.flat().y().describe(value))));
    }

    static String describe(Figure figure, double atX, double atY) {
        return tidy(figure.frame() == Figure.Frame.BARS ? figure.x().describe(atX) : figure.describe(atX, atY));
    }

    static String tidy(String numbers) {
        return numbers.replaceAll(" (deg\\b|°)", "°")
                .replaceAll("-(?=0\\.?0*(?![.\\dj]))", "")
                .replaceAll("-(?=\\d)", "−");
    }
}
