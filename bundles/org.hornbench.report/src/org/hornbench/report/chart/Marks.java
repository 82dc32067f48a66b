package org.hornbench.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Marker;

/** The markers that a reader has placed. Each belongs to a curve, and is read again from every new result. */
public final class Marks {
    private final List<Mark> placed = new ArrayList<>();

    /** A sample of a curve; or, with no key, a place on a map or a drawing, in the units of the axes named. */
    private record Mark(String key, int point, String note, double x, double y, String axes) {}

    /**
     * A marker as it reads now.
     *
     * @param at where it is on the Cartesian axes, and all that it says
     * @param drawn where it is drawn, and its number
     * @param difference from the first marker; empty for that one
     */
    public record Reading(Marker at, Marker drawn, String text, String difference) {}

    /** Marks the sample that is nearest to the mouse, or on a map or a drawing the place itself. */
    public void add(Pointer pointer) {
        Figure flat = pointer.view().flat();
        Optional<Pointer.Pick> pick =
                pointer.nearestPoint().filter(any -> flat.raster().isEmpty());
        pick.ifPresentOrElse(found -> add(pointer.view(), found.curve(), found.point()), () -> {
            if (!pointer.view().isPolar()) {
                placed.add(new Mark("", 0, "", pointer.x(), pointer.y(), axesOf(flat)));
            }
        });
    }

    /** Marks the highest or the lowest sample within the x axis. */
    public void addExtreme(FigureView view, boolean highest) {
        Axis x = view.flat().x();
        view.curves().stream()
                .filter(curve -> Curve.isData(curve.values()))
                .flatMap(curve -> IntStream.range(0, curve.values().x().length)
                        .filter(i -> Double.isFinite(curve.values().y()[i])
                                && (view.isPolar()
                                        || curve.values().x()[i] >= x.min()
                                                && curve.values().x()[i] <= x.max()))
                        .mapToObj(i -> new Pointer.Pick(curve, i, 0)))
                .min(Comparator.comparingDouble(
                        pick -> (highest ? -1 : 1) * pick.curve().values().y()[pick.point()]))
                .ifPresent(pick -> add(view, pick.curve(), pick.point()));
    }

    private void add(FigureView view, Curve curve, int point) {
        placed.add(new Mark(
                curve.key(),
                point,
                curve.note(point),
                curve.values().x()[point],
                0,
                view.flat().x().label()));
    }

    public boolean isEmpty() {
        return placed.isEmpty();
    }

    public void removeLast() {
        if (!placed.isEmpty()) {
            placed.removeLast();
        }
    }

    public void clear() {
        placed.clear();
    }

    /** Reads the markers. One whose curve is hidden, or no longer reaches it, is left out until it is back. */
    public List<Reading> read(FigureView view) {
        List<Reading> readings = new ArrayList<>();
        for (int i = 0; i < placed.size(); i++) {
            Mark mark = placed.get(i);
            String number = "M" + (i + 1);
            if (mark.key.isEmpty() && mark.axes.equals(axesOf(view.flat()))) {
                readings.add(
                        reading(view.flat(), readings, "", mark.x, mark.y, new Marker(mark.x, mark.y, number, true)));
            }
            for (Curve curve : view.curves()) {
                int point = curve.key().equals(mark.key) ? find(mark, curve, view.flat()) : -1;
                if (point >= 0 && Double.isFinite(curve.values().y()[point])) {
                    String name = Stream.of(curve.values().name(), curve.note(point))
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining(", "));
                    readings.add(reading(
                            view.flat(),
                            readings,
                            name,
                            curve.values().x()[point],
                            curve.values().y()[point],
                            new Marker(curve.drawn().x()[point], curve.drawn().y()[point], number, true)));
                }
            }
        }
        return readings;
    }

    private static int find(Mark mark, Curve curve, Figure flat) {
        if (!mark.note.isEmpty()) {
            return curve.values().notes().indexOf(mark.note);
        } else if (curve.rising()
                && flat.frame() == Figure.Frame.CARTESIAN
                && mark.axes.equals(flat.x().label())) {
            return curve.spans(mark.x) ? curve.nearest(mark.x) : -1;
        }
        return mark.point < curve.values().x().length ? mark.point : -1;
    }

    private static Reading reading(Figure flat, List<Reading> earlier, String name, double x, double y, Marker drawn) {
        String text = (drawn.label() + " " + name).strip() + ": " + Pointer.describe(flat, x, y);
        String difference = "";
        if (!earlier.isEmpty()) {
            Marker first = earlier.getFirst().at;
            difference =
                    drawn.label() + " − " + earlier.getFirst().drawn.label() + ": " + difference(flat, first, x, y);
        }
        return new Reading(
                new Marker(x, y, difference.isEmpty() ? text : text + "; " + difference, true),
                drawn,
                text,
                difference);
    }

    private static String difference(Figure flat, Marker first, double x, double y) {
        if (flat.frame() == Figure.Frame.SMITH) {
            return Text.format("|ΔΓ| %.4f", Math.hypot(x - first.x(), y - first.y()));
        }
        String change = change(flat.x(), x - first.x())
                + (flat.frame() == Figure.Frame.BARS ? "" : ", " + change(flat.y(), y - first.y()));
        double level = flat.raster()
                .map(map -> map.valueAt(x, y) - map.valueAt(first.x(), first.y()))
                .orElse(Double.NaN);
        return Double.isFinite(level)
                ? change + ": " + change(flat.raster().orElseThrow().levels(), level)
                : change;
    }

    // Two levels differ by decibels whatever they are against, and two percentages by points.
    private static String change(Axis axis, double change) {
        String text = Pointer.tidy(axis.describe(change))
                .replaceFirst(" dB[im]$", " dB")
                .replace("%", "points");
        return text.startsWith("−") ? text : "+" + text;
    }

    private static String axesOf(Figure figure) {
        return figure.x().label() + "|" + figure.y().label();
    }
}
