package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.Ray;
import org.hornbench.report.TextTable;

/** Rays in a horn's section, as in figures 87 to 89 of NASA CR-2133. */
public final class RayFigures {
    /** Where rays start, other than at further bends of the wall. */
    public static final List<String> FAMILIES = List.of("feed", "throat", "step's edge", "step's corner", "rim");

    /** Rays weaker than this share of the strongest are summed, but not drawn. */
    private static final double FAINTEST = 0.05;

    /** The share of its size by which a horn can grow on its chart. */
    private static final double ROOM = 0.15;

    private RayFigures() {}

    private static int colour(Ray ray) {
        return FAMILIES.contains(ray.family()) ? FAMILIES.indexOf(ray.family()) : FAMILIES.size();
    }

    /** Returns the rays from the strongest down, as the table and the section have them. */
    public static List<Ray> byStrength(List<Ray> rays) {
        return rays.stream()
                .sorted(Comparator.comparingDouble(ray -> -ray.field().abs()))
                .toList();
    }

    /** Returns a plane's metal, with the stronger of the rays to one point. */
    public static Figure section(Geometry geometry, boolean ePlane, List<Ray> rays) {
        List<Series> series = new ArrayList<>();
        Set<String> named = new HashSet<>();
        List<Ray> sorted = byStrength(rays);
        for (Ray ray : sorted) {
            if (ray.field().abs() >= FAINTEST * sorted.getFirst().field().abs()) {
                series.add(path(named.add(ray.family()) ? ray.family() : "", ray));
            }
        }
        List<WallPoint> outline = ePlane ? geometry.outline() : geometry.hPlaneOutline();
        double[] z = outline.stream().mapToDouble(at -> 1e3 * at.zM()).toArray();
        double[] r = outline.stream().mapToDouble(at -> 1e3 * at.rM()).toArray();
        series.add(Series.metal(z, r));
        series.add(Series.metal(z, Arrays.stream(r).map(each -> -each).toArray()));
        double length = Arrays.stream(z).max().orElseThrow();
        double height = (1 + ROOM) * Arrays.stream(r).max().orElseThrow();
        return new Figure(
                "Rays in the " + (ePlane ? "E" : "H") + "-plane",
                Figure.Frame.TO_SCALE,
                new Axis("z (mm)", Arrays.stream(z).min().orElseThrow() - 0.02 * length, (1 + ROOM) * length),
                new Axis("From the axis (mm)", -height, height),
                series,
                List.of());
    }

    /** Returns one ray as a line of the section. */
    public static Series path(String name, Ray ray) {
        return BenchFigures.series(
                name, Series.Style.RAY, colour(ray), ray.path(), at -> 1e3 * at.zM(), at -> 1e3 * at.rM());
    }

    /** Returns the rays' fields laid head to tail, and their sum. */
    public static Figure phasors(List<Ray> rays) {
        List<Series> series = new ArrayList<>();
        Complex sum = Complex.ZERO;
        for (Ray ray : rays) {
            Complex next = sum.add(ray.field());
            series.add(BenchFigures.series(
                    "", Series.Style.LINE, colour(ray), List.of(sum, next), Complex::getReal, Complex::getImaginary));
            sum = next;
        }
        series.add(Series.segment("", Series.Style.REFERENCE, 0, 0, sum.getReal(), sum.getImaginary()));
        Figure plain = Figure.around("Phasor sum", "Real", "Imaginary", series);
        return new Figure(
                plain.title(),
                Figure.Frame.TO_SCALE,
                plain.x(),
                plain.y(),
                series,
                List.of(new Marker(sum.getReal(), sum.getImaginary(), "sum", true)));
    }

    /** Returns the sum, and then each ray from the strongest down. */
    public static TextTable table(List<Ray> rays) {
        List<List<String>> rows = new ArrayList<>(List.of(row("Sum", "", "", Ray.sum(rays))));
        byStrength(rays)
                .forEach(ray -> rows.add(row(
                        ray.family()
                                + (ray.family().equals("feed")
                                        ? ""
                                        : ray.path().getFirst().rM() > 0 ? ", upper" : ", lower"),
                        Integer.toString(ray.path().size() - 2),
                        Text.format(
                                "%.1f mm",
                                1e3
                                        * IntStream.range(1, ray.path().size())
                                                .mapToDouble(i -> ray.path()
                                                        .get(i)
                                                        .distanceTo(ray.path().get(i - 1)))
                                                .sum()),
                        ray.field())));
        return new TextTable(List.of("Ray from", "Field", "Phase", "Bounces", "Path"), rows);
    }

    private static List<String> row(String name, String bounces, String length, Complex field) {
        return List.of(
                name,
                Text.format("%.4f", field.abs()),
                Text.format("%.0f°", Math.toDegrees(field.getArgument())),
                bounces,
                length);
    }
}
