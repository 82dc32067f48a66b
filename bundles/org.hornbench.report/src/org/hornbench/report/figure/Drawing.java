package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;

/**
 * A dimensioned section in millimetres, with z to the right: the E-plane above the axis and the H-plane below it.
 *
 * @param metal closed polygons
 * @param lines the axis, and dimension lines
 * @param textMm the height of the labels
 */
public record Drawing(List<Series> metal, List<Series> lines, List<Marker> labels, double textMm) {
    /** A wall with more stations than this is dimensioned at its ends only. */
    private static final int MOST_STATIONS = 7;

    public static Drawing of(Geometry geometry) {
        return of(geometry, Dimension.LENGTH.units().getFirst(), 45);
    }

    /**
     * Draws with the labels in another unit.
     *
     * @param lines how many lines of text would fill the horn's larger size
     */
    public static Drawing of(Geometry geometry, Unit unit, int lines) {
        DoubleFunction<String> size = metres -> Text.number(unit.fromSi(metres), 5);
        List<WallPoint> wall = geometry.wall();
        double top = 1e3
                * geometry.outline().stream().mapToDouble(WallPoint::rM).max().orElseThrow();
        double bottom = -1e3
                * geometry.hPlaneOutline().stream()
                        .mapToDouble(WallPoint::rM)
                        .max()
                        .orElseThrow();
        double length = 1e3 * wall.getLast().zM();
        double text = Math.max(length, top - bottom) / lines;
        var drawing = new Drawing(
                List.of(polygon(geometry.outline(), 1e3), polygon(geometry.hPlaneOutline(), -1e3)),
                new ArrayList<>(),
                new ArrayList<>(),
                text);
        drawing.line(-2 * text, 0, length + 2 * text, 0);
        List<Integer> stations = new ArrayList<>(IntStream.range(0, wall.size())
                .filter(i -> wall.size() <= MOST_STATIONS
                        || i == wall.size() - 1
                        || i < 2 && wall.get(i).rM() == wall.getFirst().rM())
                .boxed()
                .toList());
        int row = 0;
        for (double z : stations.stream()
                .map(i -> 1e3 * wall.get(i).zM())
                .filter(z -> z > 0)
                .distinct()
                .toList()) {
            drawing.length(z, bottom - 2.4 * text * ++row, size.apply(z / 1e3));
        }
        stations.removeIf(i -> wall.get(i).rM() == 0
                || i > 0
                        && wall.get(i).rM() == wall.get(i - 1).rM()
                        && geometry.hPlaneWall().get(i).rM()
                                == geometry.hPlaneWall().get(i - 1).rM()
                        && i < wall.size() - 1);
        for (int i : stations) {
            String label = geometry.round()
                    ? "Ø" + size.apply(2 * wall.get(i).rM())
                    : size.apply(2 * geometry.hPlaneWall().get(i).rM()) + " × "
                            + size.apply(2 * wall.get(i).rM());
            drawing.leader(
                    1e3 * wall.get(i).zM(),
                    1e3 * wall.get(i).rM(),
                    top + text * (1 + 1.8 * (i == stations.getLast() ? 0 : stations.indexOf(i))),
                    label,
                    stations.indexOf(i));
        }
        return drawing;
    }

    private static Series polygon(List<WallPoint> outline, double scale) {
        List<WallPoint> closed =
                Stream.concat(outline.stream(), Stream.of(outline.getFirst())).toList();
        return new Series(
                "",
                Series.Style.LINE,
                0,
                closed.stream().mapToDouble(point -> 1e3 * point.zM()).toArray(),
                closed.stream().mapToDouble(point -> scale * point.rM()).toArray());
    }

    private void line(double x1, double y1, double x2, double y2) {
        lines.add(Series.segment("", Series.Style.GUIDE, x1, y1, x2, y2));
    }

    private void tick(double x, double y) {
        line(x - textMm / 3, y - textMm / 3, x + textMm / 3, y + textMm / 3);
    }

    // Every length is from the datum z = 0, so that tolerances do not add up.
    private void length(double z, double y, String label) {
        line(0, y, z, y);
        for (double x : new double[] {0, z}) {
            line(x, 0, x, y - textMm / 2);
            tick(x, y);
        }
        labels.add(new Marker(z / 2, y + 0.8 * textMm, label, false));
    }

    private void leader(double z, double r, double y, String size, int index) {
        double x = z + index * 1.5 * textMm;
        tick(z, r);
        line(z, r, x, y);
        line(x, y, x - 0.6 * textMm * size.length(), y);
        labels.add(new Marker(x - 0.3 * textMm * size.length(), y + 0.8 * textMm, size, false));
    }

    /** Returns this drawing with a line of text under it. */
    public Drawing withCaption(String caption) {
        Figure figure = figure("");
        var label = new Marker(
                (figure.x().min() + figure.x().max()) / 2, figure.y().min() - textMm / 4, Text.oneLine(caption), false);
        return new Drawing(
                metal, lines, Stream.concat(labels.stream(), Stream.of(label)).toList(), textMm);
    }

    /** Returns the drawing as a figure, whose axes hold all of it. */
    public Figure figure(String title) {
        List<Series> all = Stream.concat(lines.stream(), metal.stream()).toList();
        DoubleStream labelX = labels.stream()
                .flatMapToDouble(label -> DoubleStream.of(-0.3, 0.3)
                        .map(half -> label.x() + half * textMm * label.label().length()));
        DoubleSummaryStatistics x = DoubleStream.concat(labelX, all.stream().flatMapToDouble(s -> Arrays.stream(s.x())))
                .summaryStatistics();
        DoubleSummaryStatistics y = DoubleStream.concat(
                        labels.stream().mapToDouble(Marker::y), all.stream().flatMapToDouble(s -> Arrays.stream(s.y())))
                .summaryStatistics();
        return new Figure(
                title,
                Figure.Frame.BARE,
                new Axis("z (mm)", x.getMin() - textMm, x.getMax() + textMm),
                new Axis("From the axis (mm)", y.getMin() - 1.5 * textMm, y.getMax() + 1.5 * textMm),
                all,
                labels);
    }
}
