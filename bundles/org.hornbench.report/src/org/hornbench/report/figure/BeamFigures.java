package org.hornbench.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.efficiency.PatternDifference;
import org.hornbench.efficiency.PlaneTraces;
import org.hornbench.efficiency.Trace;
import org.hornbench.report.internal.Shown;

/** Figures of one analysed pattern. */
public final class BeamFigures {
    private static final double FLOOR_DB = Figure.POLAR_FLOOR_DB;
    private static final String THETA = "θ (deg)";

    private static final double WHOLE_SPHERE_RAD = Math.toRadians(170);
    private static final int MOST_CUTS = 18;

    private BeamFigures() {}

    /** Returns the levels in the principal and diagonal planes. Other sampled planes come along unseen. */
    public static Figure patterns(BeamAnalysis analysis) {
        if (analysis.conicalCut().isPresent()) {
            return conical(analysis, analysis.conicalCut().get());
        }
        List<PlaneTraces> planes = principalPlanes(analysis);
        List<Series> series = new ArrayList<>();
        planes.forEach(plane -> series.addAll(
                cut(planeName(analysis, plane.phiRad()), planeColour(analysis, plane.phiRad()), 0, plane)));
        series.sort(Comparator.comparing(Series::style));
        List<Series> further = new ArrayList<>();
        int count = 0;
        for (PlaneTraces plane : furtherPlanes(analysis, planes)) {
            further.addAll(cut(planeName(analysis, plane.phiRad()), Series.NO_PLANE + count % 4, count / 4, plane));
            count++;
        }
        Map<Series, Double> directivities = new HashMap<>();
        noteDirectivity(analysis, series, directivities);
        noteDirectivity(analysis, further, directivities);
        return levels(title("Pattern", analysis), series).withCuts(new Cuts(further, directivities, Optional.empty()));
    }

    /** Returns the colour that a plane has in every figure. Where the E-plane is not known, φ = 0° takes its colour. */
    public static int planeColour(BeamAnalysis analysis, double phiRad) {
        boolean alongY = analysis.beam().polarisation().equals(Optional.of(Polarisation.Y));
        return switch (Math.floorMod(Math.round(Math.toDegrees(phiRad)), 180)) {
            case 0 -> alongY ? Series.H_PLANE : Series.E_PLANE;
            case 90 -> alongY ? Series.E_PLANE : Series.H_PLANE;
            case 45 -> Series.DIAGONAL_PLANE;
            default -> Series.NO_PLANE;
        };
    }

    // The main levels, and in the same colour the cross-polar ones if they reach the chart.
    private static List<Series> cut(String name, int colour, int variant, PlaneTraces plane) {
        return Stream.concat(
                        Stream.of(series(name, Series.Style.LINE, colour, plane.main())),
                        plane
                                .cross()
                                .filter(BeamFigures::shows)
                                .map(cross -> series(name + Cuts.CROSS_POLAR, Series.Style.DASHED, colour, cross))
                                .stream())
                .map(series -> series.withVariant(variant))
                .toList();
    }

    // Data that stop short of the back hold too little of the power, and would put every level too high.
    private static void noteDirectivity(BeamAnalysis analysis, List<Series> series, Map<Series, Double> known) {
        if (analysis.curve()
                .filter(curve -> curve.reachRad() >= WHOLE_SPHERE_RAD)
                .isPresent()) {
            analysis.beam().get(BeamFigure.DIRECTIVITY).ifPresent(dbi -> series.forEach(each -> known.put(each, dbi)));
        }
    }

    // Of a fine grid, those at multiples of 15°, or failing these an even spread.
    private static List<PlaneTraces> furtherPlanes(BeamAnalysis analysis, List<PlaneTraces> drawn) {
        NavigableMap<Integer, Double> sampled = new TreeMap<>();
        DoubleToIntFunction tenths = phi -> Math.floorMod(Math.round(10 * Math.toDegrees(phi)), 1800);
        analysis.pattern()
                .cuts()
                .forEach(cut -> sampled.putIfAbsent(
                        tenths.applyAsInt(cut.phiRad()), Math.toRadians(tenths.applyAsInt(cut.phiRad()) / 10.0)));
        if (sampled.size() > MOST_CUTS
                && sampled.keySet().stream().filter(phi -> phi % 150 == 0).count() > 6) {
            sampled.keySet().removeIf(phi -> phi % 150 != 0);
        }
        drawn.forEach(plane -> sampled.remove(tenths.applyAsInt(plane.phiRad())));
        return Shown.spread(List.copyOf(sampled.values()), MOST_CUTS).stream()
                .flatMap(phi -> analysis.plane(phi).stream())
                .toList();
    }

    private static Figure conical(BeamAnalysis analysis, PlaneTraces cut) {
        String name = "θ = "
                + Dimension.ANGLE.format(
                        analysis.beam().get(BeamFigure.PEAK_THETA).orElseThrow(), 5);
        Figure figure = levels(title("Pattern", analysis), cut(name, Series.NO_PLANE, 0, cut));
        return figure.withAxes(new Axis("φ (deg)", figure.x().min(), figure.x().max()), figure.y());
    }

    /** Returns {@link #patterns} on a round grid. */
    public static Figure polar(BeamAnalysis analysis) {
        return patterns(analysis).polar();
    }

    /** Returns the pattern averaged over φ in power, as the report draws it. */
    public static Optional<Figure> average(BeamAnalysis analysis) {
        return analysis.average().map(mean -> {
            List<Series> series = new ArrayList<>(List.of(series(
                    mean.cross().isPresent() ? "Co-polar" : "", Series.Style.LINE, Series.NEUTRAL, mean.main())));
            mean.cross()
                    .ifPresent(cross -> series.add(series("Cross-polar", Series.Style.DASHED, Series.NEUTRAL, cross)));
            Map<Series, Double> directivities = new HashMap<>();
            noteDirectivity(analysis, series, directivities);
            return levels(title("Average over φ", analysis), series)
                    .withCuts(new Cuts(List.of(), directivities, Optional.empty()));
        });
    }

    /** Lays named patterns over each other: a figure for each of the first one's planes, then their efficiency. */
    public static List<Figure> overlays(List<String> names, List<BeamAnalysis> analyses) {
        BeamAnalysis first = analyses.getFirst();
        List<Figure> figures = new ArrayList<>();
        for (PlaneTraces plane : principalPlanes(first)) {
            List<Series> series = new ArrayList<>();
            Map<Series, Double> directivities = new HashMap<>();
            int colour = planeColour(first, plane.phiRad());
            for (int i = 0; i < analyses.size(); i++) {
                BeamAnalysis analysis = analyses.get(i);
                Optional<PlaneTraces> traces =
                        analysis.plane(PatternDifference.matchingPlane(first, analysis, plane.phiRad()));
                if (traces.isPresent()) {
                    List<Series> own = cut(names.get(i), colour, i, traces.get());
                    series.addAll(own);
                    noteDirectivity(analysis, own, directivities);
                }
            }
            figures.add(levels(title(planeName(first, plane.phiRad()), first), series)
                    .withCuts(new Cuts(List.of(), directivities, Optional.empty())));
        }
        List<Series> curves = new ArrayList<>();
        for (int i = 0; i < analyses.size(); i++) {
            int index = i;
            efficiency(analyses.get(i))
                    .map(figure -> figure.series().getFirst())
                    .ifPresent(total -> curves.add(
                            new Series(names.get(index), Series.Style.LINE, Series.NO_PLANE, total.x(), total.y())
                                    .withVariant(index)));
        }
        analyses.stream()
                .flatMap(analysis -> efficiency(analysis).stream())
                .findFirst()
                .ifPresent(like ->
                        figures.add(new Figure(like.title(), like.frame(), like.x(), like.y(), curves, List.of())));
        return figures;
    }

    private static boolean shows(Trace trace) {
        return Arrays.stream(trace.values()).anyMatch(level -> level > FLOOR_DB);
    }

    /** Returns the planes φ = 0°, 90° and 45° where they are known, else the first that is. */
    private static List<PlaneTraces> principalPlanes(BeamAnalysis analysis) {
        List<PlaneTraces> planes = Stream.of(0.0, Math.PI / 2, Math.PI / 4)
                .flatMap(phi -> analysis.plane(phi).stream())
                .toList();
        return planes.isEmpty()
                ? analysis.plane(analysis.pattern().cuts().getFirst().phiRad()).stream()
                        .toList()
                : planes;
    }

    static Figure levels(String title, List<Series> series) {
        DoubleSummaryStatistics angles =
                series.stream().flatMapToDouble(s -> Arrays.stream(s.x())).summaryStatistics();
        Axis x = angles.getMin() < angles.getMax()
                ? new Axis(THETA, angles.getMin(), angles.getMax())
                : new Axis(THETA, -180, 180);
        return new Figure(title, Figure.Frame.CARTESIAN, x, new Axis("Level (dB)", FLOOR_DB, 2), series, List.of());
    }

    /** Returns "E-plane" or "H-plane" where that is known, else the angle. */
    public static String planeName(BeamAnalysis analysis, double phiRad) {
        long degrees = Math.round(Math.toDegrees(phiRad));
        Optional<Polarisation> linear = analysis.beam().polarisation().filter(known -> !known.isCircular());
        if (linear.isPresent() && Math.round(10 * Math.toDegrees(phiRad)) % 900 == 0) {
            return (degrees % 180 == 0) == (linear.get() == Polarisation.X) ? "E-plane" : "H-plane";
        }
        return "φ = " + Text.number(Math.round(10 * Math.toDegrees(phiRad)) / 10.0, 4) + "°";
    }

    /** Returns the efficiency against the cone's half-angle, counted both ways, with the knee marked. */
    public static Optional<Figure> efficiency(BeamAnalysis analysis) {
        return analysis.curve().map(curve -> {
            Beam beam = analysis.beam();
            double reach =
                    Math.min(curve.reachRad(), 4 * beam.get(BeamFigure.HPBW).orElse(Math.PI));
            List<Efficiency> points = IntStream.rangeClosed(0, 400)
                    .mapToObj(i -> curve.at(reach * i / 400))
                    .toList();
            double[] x = points.stream()
                    .mapToDouble(point -> Math.toDegrees(point.halfAngleRad()))
                    .toArray();
            List<Series> series = new ArrayList<>();
            series.add(new Series(
                    "Both polarisations", Series.Style.LINE, Series.NEUTRAL, x, percent(points, Efficiency::total)));
            if (points.getFirst().co().isPresent()) {
                series.add(new Series(
                        "Co-polar only", Series.Style.LINE, Series.NO_PLANE, x, percent(points, Efficiency::co)));
            }
            List<Marker> markers = new ArrayList<>();
            beam.get(BeamFigure.KNEE).ifPresent(knee -> markers.add(marker("Knee", curve.at(knee))));
            beam.get(BeamFigure.RIVAL_KNEE).ifPresent(rival -> markers.add(marker("Rival knee", curve.at(rival))));
            beam.twiceBeamwidth()
                    .map(twice -> marker("2 × HPBW", twice))
                    .filter(twice ->
                            markers.stream().allMatch(knee -> Math.abs(knee.y() - twice.y()) > 8)) // room for both
                    .ifPresent(markers::add);
            return new Figure(
                    title("Beam efficiency", analysis),
                    Figure.Frame.CARTESIAN,
                    new Axis("Half-angle of the cone (deg)", 0, Math.toDegrees(reach)),
                    new Axis("Power inside (%)", 0, 102),
                    series,
                    markers);
        });
    }

    private static double[] percent(List<Efficiency> points, Function<Efficiency, OptionalDouble> share) {
        return points.stream()
                .mapToDouble(point -> 100 * share.apply(point).orElseThrow())
                .toArray();
    }

    private static Marker marker(String name, Efficiency point) {
        double degrees = Math.toDegrees(point.halfAngleRad());
        double percent = 100 * point.total().orElse(1);
        return new Marker(
                degrees,
                percent,
                Text.format("%s: %.1f %% at %s", name, percent, Text.degrees(point.halfAngleRad(), 1)),
                true);
    }

    /** Returns the axial ratio with a circularly polarised feed, out to twice the beamwidth. */
    public static Optional<Figure> axialRatio(BeamAnalysis analysis) {
        return analysis.axialRatio().map(trace -> {
            double[] theta = trace.anglesRad();
            double reach = Math.min(
                    theta[theta.length - 1],
                    2 * analysis.beam().get(BeamFigure.HPBW).orElse(Math.PI));
            return new Figure(
                    title("Axial ratio, worst plane", analysis),
                    Figure.Frame.CARTESIAN,
                    new Axis(THETA, 0, reach > 0 ? Math.toDegrees(reach) : 1),
                    new Axis("Axial ratio (dB)", 0, 12),
                    List.of(series("", Series.Style.LINE, 0, trace)),
                    List.of());
        });
    }

    static Series series(String name, Series.Style style, int colour, Trace trace) {
        return new Series(
                name,
                style,
                colour,
                Arrays.stream(trace.anglesRad()).map(Math::toDegrees).toArray(),
                trace.values());
    }

    private static String title(String subject, BeamAnalysis analysis) {
        OptionalDouble frequency = analysis.pattern().info().frequencyHz();
        return subject + (frequency.isPresent() ? " at " + Dimension.FREQUENCY.format(frequency.getAsDouble(), 6) : "");
    }
}
