package org.hornbench.report.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.Shown;

/**
 * A pattern as a surface: in each direction, its distance from the centre and its colour both give the level of the
 * whole field in decibels, from a floor at the centre to the peak.
 */
public final class PatternSurface {
    private static final int MERIDIANS = 96;
    private static final int MOST_RINGS = 360;
    /** Nothing is drawn between two sampled half-planes that are further apart than this. */
    private static final double WIDEST_GAP_RAD = Math.PI / 2 + 1e-6;

    private final Pattern pattern;

    private final double radiusM;
    private final double rangeDb;
    private final double peak;
    private final double[] thetas;
    /** The power of each cut at each of the rings, by its φ. NaN lies beyond its samples. */
    private final NavigableMap<Double, double[]> planes = new TreeMap<>();

    private PatternSurface(Pattern pattern, double radiusM, double rangeDb) {
        this.pattern = pattern;

        this.radiusM = radiusM;
        this.rangeDb = rangeDb;
        peak = pattern.cuts().stream()
                .flatMapToDouble(cut -> IntStream.range(0, cut.size()).mapToDouble(cut::totalPower))
                .max()
                .orElseThrow();
        thetas = rings();
        for (Cut cut : pattern.cuts()) {
            planes.put(isMirrored() ? folded(cut.phiRad()) : cut.phiRad(), resampled(cut));
        }
    }

    /**
     * Returns the surface about the origin, with lines where the E-plane (φ = 0) and the H-plane cut it.
     *
     * @param radiusM how far the peak stands from the centre
     * @param rangeDb how far under the peak the floor lies
     */
    public static Scene of(Pattern pattern, double radiusM, double rangeDb) {
        var surface = new PatternSurface(pattern, radiusM, rangeDb);
        double[][] levels =
                IntStream.range(0, MERIDIANS).mapToObj(surface::levels).toArray(double[][]::new);
        List<Scene.Line> lines = new ArrayList<>();
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            int j = quadrant * MERIDIANS / 4;
            List<Vector3D> points = IntStream.range(0, levels[j].length)
                    .filter(i -> !Double.isNaN(levels[j][i]))
                    .mapToObj(i -> surface.point(levels, j, i))
                    .toList();
            lines.add(new Scene.Line(planeColour(quadrant % 2 == 0), 2, points));
        }
        return new Scene(List.of(surface.mesh(levels)), lines, OptionalDouble.of(rangeDb), List.of());
    }

    /** Returns the colour that the E-plane or the H-plane has in every chart. */
    static int planeColour(boolean ePlane) {
        return new Series("", Series.Style.LINE, ePlane ? Series.E_PLANE : Series.H_PLANE, new double[0], new double[0])
                .rgb();
    }

    private boolean isMirrored() {
        return pattern.info().symmetry() != Symmetry.NONE;
    }

    private static double folded(double phiRad) {
        return Math.abs(Math.IEEEremainder(phiRad, Math.PI));
    }

    // Rings that lie under the floor all round are left out, so that a narrow beam keeps all of its samples.
    private double[] rings() {
        double floor = peak * Physics.powerRatio(-rangeDb);
        List<Double> kept = pattern.cuts().stream()
                .flatMap(cut -> IntStream.range(0, cut.size())
                        .filter(i -> IntStream.of(Math.max(0, i - 1), i, Math.min(cut.size() - 1, i + 1))
                                .anyMatch(near -> cut.totalPower(near) > floor))
                        .mapToObj(cut::thetaRad))
                .distinct()
                .sorted()
                .toList();
        return Shown.spread(kept, MOST_RINGS).stream()
                .mapToDouble(theta -> theta)
                .toArray();
    }

    private double[] resampled(Cut cut) {
        double[] power = new double[thetas.length];
        int next = 0;
        for (int i = 0; i < thetas.length; i++) {
            while (next < cut.size() && cut.thetaRad(next) < thetas[i]) {
                next++;
            }
            if (next < cut.size() && cut.thetaRad(next) == thetas[i]) {
                power[i] = cut.totalPower(next);
            } else if (next == 0 || next == cut.size()) {
                power[i] = Double.NaN;
            } else {
                double share = (thetas[i] - cut.thetaRad(next - 1)) / (cut.thetaRad(next) - cut.thetaRad(next - 1));
                power[i] = (1 - share) * cut.totalPower(next - 1) + share * cut.totalPower(next);
            }
        }
        return power;
    }

    // Between mirror planes the power is taken as linear in cos 2φ, which is exact for a horn of revolution:
    // |A|² cos²φ + |B|² sin²φ.
    private double[] levels(int meridian) {
        double phi = isMirrored() ? folded(phi(meridian)) : phi(meridian);
        NavigableMap<Double, double[]> below = planes.headMap(phi + 1e-9, true);
        NavigableMap<Double, double[]> above = planes.tailMap(phi - 1e-9, true);
        double from = below.isEmpty() ? planes.lastKey() - 2 * Math.PI : below.lastKey();
        double to = above.isEmpty() ? planes.firstKey() + 2 * Math.PI : above.firstKey();
        double share = to <= from || pattern.info().symmetry() == Symmetry.ROTATIONAL
                ? 0
                : to - from > WIDEST_GAP_RAD
                        ? Double.NaN
                        : isMirrored()
                                ? (Math.cos(2 * phi) - Math.cos(2 * from)) / (Math.cos(2 * to) - Math.cos(2 * from))
                                : (phi - from) / (to - from);
        double[] first = (below.isEmpty() ? planes : below).lastEntry().getValue();
        double[] second = (above.isEmpty() ? planes : above).firstEntry().getValue();
        return IntStream.range(0, thetas.length)
                .mapToDouble(i -> Math.max(
                        0, 1 + Physics.decibels(((1 - share) * first[i] + share * second[i]) / peak) / rangeDb))
                .toArray();
    }

    private static double phi(int meridian) {
        return 2 * Math.PI * meridian / MERIDIANS;
    }

    private Vector3D direction(int meridian, int ring) {
        return new Vector3D(phi(meridian), Math.PI / 2 - thetas[ring]);
    }

    private Vector3D point(double[][] levels, int meridian, int ring) {
        return new Vector3D(radiusM * levels[meridian][ring], direction(meridian, ring));
    }

    private Mesh mesh(double[][] levels) {
        int rings = thetas.length;
        Vector3D[][] points = new Vector3D[MERIDIANS][rings];
        for (int j = 0; j < MERIDIANS; j++) {
            for (int i = 0; i < rings; i++) {
                points[j][i] = Double.isNaN(levels[j][i]) ? Vector3D.ZERO : point(levels, j, i);
            }
        }
        var mesh = new Mesh.Builder(Mesh.Finish.LEVELS);
        for (int j = 0; j < MERIDIANS; j++) {
            for (int i = 0; i < rings; i++) {
                Vector3D normal = points[j][Math.min(rings - 1, i + 1)]
                        .subtract(points[j][Math.max(0, i - 1)])
                        .crossProduct(
                                points[(j + 1) % MERIDIANS][i].subtract(points[(j + MERIDIANS - 1) % MERIDIANS][i]));
                boolean pointLike = normal.getNorm() < 1e-12 * radiusM * radiusM; // as at the poles
                mesh.vertex(points[j][i], pointLike ? direction(j, i) : normal, levels[j][i]);
            }
        }
        for (int j = 0; j < MERIDIANS; j++) {
            int next = (j + 1) % MERIDIANS;
            for (int i = 1; i < rings; i++) {
                if (levels[j][i - 1] + levels[j][i] + levels[next][i] + levels[next][i - 1] > 0) { // false for NaN
                    mesh.quad(j * rings + i - 1, j * rings + i, next * rings + i, next * rings + i - 1);
                }
            }
        }
        return mesh.build();
    }
}
