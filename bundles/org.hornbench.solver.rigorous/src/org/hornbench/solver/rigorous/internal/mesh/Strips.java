package org.hornbench.solver.rigorous.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.horn.Surface;

/**
 * Short lossy strips inside the metal. The equation sees only the metal's surface, so at a resonance of the hollow that
 * it encloses, currents can flow that radiate nothing but would count as heat. The strips damp those resonances. The
 * true field in the metal is zero, so they change nothing else.
 */
public final class Strips {
    /** The function of a strip that is zero at both ends. Its mean is −1/6. */
    public static final int FUNCTION = 2;

    /** There is one to about so much of k² times the outer area. */
    private static final double SPACING = 20;

    private static final int FEWEST = 12;
    private static final int MOST = 200;

    /** In thick metal a strip keeps within so much of k times the depth. */
    private static final double DEEPEST_RAD = 2;

    /** The metal is sounded in so many rounds, each deeper by this factor. */
    private static final int ROUNDS = 40;

    private static final double GROWTH = 1.25;

    /** The steps of a sequence that fills a cube evenly: the powers of 1/1.2207. */
    private static final double[] STEPS = {0.819_172_513, 0.671_043_607, 0.549_700_478};

    /**
     * A strip across the middle half of the metal.
     *
     * @param depthM the metal's thickness there
     */
    public record Strip(Element element, double depthM) {
        /**
         * Returns the resistance at which it takes most from a wave between the two faces. That is its radiation
         * resistance there, k d/4 times the square of the share of the depth d that its moment spans.
         */
        public double resistance(double k) {
            return k * depthM / 4 / 144;
        }
    }

    private Strips() {}

    /** Returns strips at irregular places under the outer faces, so that no resonance misses them all. */
    static List<Strip> in(Faces faces, List<Element> surface, double k) {
        double[] areas = new double[faces.list.size() + 1];
        for (int face = 0; face < faces.list.size(); face++) {
            boolean outer = faces.list.get(face).part() == Surface.Part.OUTSIDE;
            areas[face + 1] =
                    areas[face] + (outer ? faces.outward(face, 0.5, 0.5).getNorm() : 0);
        }
        double total = areas[faces.list.size()];
        int count = total == 0 ? 0 : Math.clamp((long) (k * k * total / SPACING), FEWEST, MOST);
        List<Strip> strips = new ArrayList<>();
        for (int n = 1; n <= 3 * count && strips.size() < count; n++) {
            int face = Math.abs(Arrays.binarySearch(areas, total * (n * STEPS[0] % 1)) + 1) - 1;
            double u = 0.1 + 0.8 * (n * STEPS[1] % 1);
            double v = 0.1 + 0.8 * (n * STEPS[2] % 1);
            strip(
                            Faces.vector(faces.list.get(face).patch().at(u, v)),
                            faces.outward(face, u, v).normalize().negate(),
                            surface,
                            DEEPEST_RAD / k)
                    .filter(strip -> strips.stream()
                            .allMatch(other -> other.element.quad.boxGapM(strip.element.quad, Image.FIRST)
                                    > Math.max(strip.depthM, other.depthM)))
                    .ifPresent(strips::add);
        }
        return strips;
    }

    private static Optional<Strip> strip(Vector3D foot, Vector3D inward, List<Element> surface, double deepestM) {
        // The largest ball that touches the foot and holds no other surface. It grows, so that it never passes a wall.
        double depthM = 0;
        for (int round = ROUNDS; round >= 0; round--) {
            double nextM = deepestM / Math.pow(GROWTH, round);
            if (clearanceM(foot.add(nextM / 2, inward), surface, nextM / 2) < 0.48 * nextM) {
                break;
            }
            depthM = nextM;
        }
        Vector3D aside = inward.orthogonal().scalarMultiply(depthM / 16);
        Vector3D start = foot.add(depthM / 4, inward);
        double lengthM = depthM / 2;
        Surface.Patch patch = (u, v) -> {
            Vector3D at = start.add(u * lengthM, inward).add(2 * v - 1, aside);
            return new Surface.Point(at.getX(), at.getY(), at.getZ());
        };
        return depthM == 0
                ? Optional.empty()
                : Optional.of(new Strip(
                        new Element(
                                Surface.Part.OUTSIDE,
                                patch,
                                new Span(Basis.of(2, 3), Grading.NONE, lengthM, 2),
                                new Span(Basis.of(1, 1), Grading.NONE, depthM / 8, 1)),
                        depthM));
    }

    // The distance to the surface or a mirror plane, if that is less than some limit.
    private static double clearanceM(Vector3D centre, List<Element> surface, double limitM) {
        return SurfaceMesh.clearanceM(
                surface, centre.toArray(), Math.clamp(Math.min(centre.getX(), centre.getY()), 0, limitM));
    }
}
