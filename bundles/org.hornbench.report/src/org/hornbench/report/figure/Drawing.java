package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;
import org.hornbench.horn.facets.Facets;

/**
 * A dimensioned section in millimetres, with z to the right: the E-plane above the axis and the H-plane below it. A
 * horn that is neither round nor rectangular also has a view from the front.
 *
 * @param metal closed polygons, of which the first two are the section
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
        var drawing = new Drawing(new ArrayList<>(section(geometry)), new ArrayList<>(), new ArrayList<>(), text);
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
            String label = label(geometry, wall.get(i), geometry.hPlaneWall().get(i), size);
            drawing.leader(
                    1e3 * wall.get(i).zM(),
                    1e3 * wall.get(i).rM(),
                    top + text * (1 + 1.8 * (i == stations.getLast() ? 0 : stations.indexOf(i))),
                    label,
                    stations.indexOf(i));
        }
        if (geometry.surface().isPresent()) {
            drawing.frontView(Facets.of(geometry, Facets.FINE), length + (2 + 1.5 * stations.size()) * text);
        }
        return drawing;
    }

    private static String label(Geometry geometry, WallPoint top, WallPoint side, DoubleFunction<String> size) {
        String both = size.apply(2 * side.rM()) + " × " + size.apply(2 * top.rM());
        CrossSection.Shape shape = geometry instanceof Loft loft
                ? loft.sections().stream()
                        .filter(section -> section.heightM() == 2 * top.rM() && section.widthM() == 2 * side.rM())
                        .min(Comparator.comparingDouble(section -> Math.abs(section.zM() - top.zM())))
                        .orElseThrow()
                        .shape()
                : CrossSection.Shape.RECTANGLE;
        if (geometry.round() || shape == CrossSection.Shape.ELLIPSE && top.rM() == side.rM()) {
            return "Ø" + size.apply(2 * top.rM());
        }
        return switch (shape) {
            case RECTANGLE -> both;
            case ELLIPSE -> "Ellipse " + both;
            case DIAMOND -> "Diagonals " + both;
        };
    }

    // The metal at the rim and at the feed, each as an upper and a lower half, with the height upright.
    private void frontView(Facets facets, double leftMm) {
        List<List<Surface.Point>> rim = facets.rim();
        List<Surface.Point> all = rim.stream().flatMap(List::stream).toList();
        double across = 1e3 * all.stream().mapToDouble(Surface.Point::yM).max().orElse(0) + textMm;
        double up = 1e3 * all.stream().mapToDouble(Surface.Point::xM).max().orElse(0) + textMm;
        double centre = leftMm + across;
        for (List<List<Surface.Point>> edges : List.of(rim, facets.feed())) {
            for (int i = 1; i < edges.size(); i += 2) {
                List<WallPoint> half = new ArrayList<>(upperHalf(edges.get(i - 1), centre));
                half.addAll(upperHalf(edges.get(i), centre).reversed());
                metal.addAll(List.of(polygon(half, 1e3), polygon(half, -1e3)));
            }
        }
        line(centre - across, 0, centre + across, 0);
        line(centre, -up, centre, up);
        labels.add(new Marker(centre, -up - textMm, "Rim and feed, from the front", false));
    }

    private List<WallPoint> upperHalf(List<Surface.Point> edge, double centreMm) {
        List<WallPoint> half = new ArrayList<>();
        edge.reversed().forEach(point -> half.add(new WallPoint(centreMm / 1e3 - point.yM(), point.xM())));
        edge.forEach(point -> half.add(new WallPoint(centreMm / 1e3 + point.yM(), point.xM())));
        return Walls.simplified(half, 1e-9 * textMm);
    }

    /** Returns the polygons of the section alone: the E-plane, and then the H-plane. */
    public static List<Series> section(Geometry geometry) {
        return List.of(
                polygon(withoutFolds(geometry.outline()), 1e3), polygon(withoutFolds(geometry.hPlaneOutline()), -1e3));
    }

    // Beside a leaning slot, the outline of a plain wall runs back and forth along one line, and encloses no metal.
    private static List<WallPoint> withoutFolds(List<WallPoint> outline) {
        List<WallPoint> kept = new ArrayList<>();
        for (WallPoint next : outline) {
            while (kept.size() > 1 && turnsBack(kept.get(kept.size() - 2), kept.getLast(), next)) {
                kept.removeLast();
            }
            kept.add(next);
        }
        return kept;
    }

    private static boolean turnsBack(WallPoint a, WallPoint b, WallPoint c) {
        double hairM = 1e-9 * b.rM();
        return (b.zM() - a.zM()) * (c.zM() - b.zM()) < 0 && (c.distanceTo(a, b) < hairM || a.distanceTo(b, c) < hairM);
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
