package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.ComplexMatrix;

/**
 * Short lossy strips inside the metal. The equation sees only the metal's surface, so at a resonance of the hollow that
 * it encloses, currents can flow that radiate nothing but would count as heat. The strips damp those resonances. The
 * true field in the metal is zero, so they change nothing else.
 */
final class Absorbers {
    private static final int FEWEST = 5;
    private static final int MOST = 24;

    /** So many places are tried for each, since a strip must keep clear of the surface. */
    private static final int ATTEMPTS = 6;

    /** There is one to about so much of k times the contour's length. */
    private static final double SPACING_RAD = 20;

    /** In thick metal a strip keeps within so much of k times the depth. */
    private static final double DEEPEST_RAD = 2;

    /** A strip's conductance over that of the line between the two faces. Much more would split the hollow in two. */
    private static final double CONDUCTANCE = 0.5;

    /** The function of an element of degree 2 that is zero at both ends. Its mean is 1/6. */
    private static final int BUBBLE = 3;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private Absorbers() {}

    /** Returns strips across the middle half of the metal, at irregular places so that no resonance misses them all. */
    static List<Element> in(List<WallPoint> contour, double k) {
        double[] alongM = new double[contour.size()];
        for (int i = 1; i < alongM.length; i++) {
            alongM[i] = alongM[i - 1] + contour.get(i).distanceTo(contour.get(i - 1));
        }
        double lengthM = alongM[alongM.length - 1];
        int count = Math.clamp((long) (k * lengthM / SPACING_RAD), FEWEST, MOST);
        List<Element> strips = new ArrayList<>();
        for (int n = 1; n <= count; n++) {
            for (int attempt = 0, before = strips.size(); attempt < ATTEMPTS && strips.size() == before; attempt++) {
                double placeM = lengthM * (n - ((n + attempt) * GOLDEN) % 1) / count;
                int side = Math.clamp(Math.abs(Arrays.binarySearch(alongM, placeM) + 1), 1, alongM.length - 1);
                double share = Math.clamp((placeM - alongM[side - 1]) / (alongM[side] - alongM[side - 1]), 0.15, 0.85);
                strip(contour, side, share, DEEPEST_RAD / k)
                        .filter(strip -> strips.stream()
                                .allMatch(other -> other.distanceTo(strip) > strip.lengthM() + other.lengthM()))
                        .ifPresent(strips::add);
            }
        }
        return strips;
    }

    private static Optional<Element> strip(List<WallPoint> contour, int side, double share, double deepestM) {
        WallPoint from = contour.get(side - 1);
        WallPoint to = contour.get(side);
        WallPoint foot = from.toward(to, share);
        double scale = deepestM / from.distanceTo(to);
        var inward =
                new WallPoint(foot.zM() - scale * (to.rM() - from.rM()), foot.rM() + scale * (to.zM() - from.zM()));
        double depth = inward.rM() < 0 ? foot.rM() / (foot.rM() - inward.rM()) : 1;
        for (int i = 1; i < contour.size(); i++) {
            depth = i == side ? depth : Math.min(depth, crossing(foot, inward, contour.get(i - 1), contour.get(i)));
        }
        var strip = new Element(
                foot.toward(inward, depth / 4), foot.toward(inward, 3 * depth / 4), false, false, 2, new int[0]);
        for (int i = 1; i < contour.size(); i++) {
            if (strip.distanceTo(new Element(contour.get(i - 1), contour.get(i), false, false, 0, new int[0]))
                    < strip.lengthM() / 5) {
                return Optional.empty();
            }
        }
        return Optional.of(strip);
    }

    // The share of the way from one point to another at which a side is met, or 1.
    private static double crossing(WallPoint from, WallPoint to, WallPoint a, WallPoint b) {
        double dz = to.zM() - from.zM();
        double dr = to.rM() - from.rM();
        double sideZ = b.zM() - a.zM();
        double sideR = b.rM() - a.rM();
        double across = dz * sideR - dr * sideZ;
        double share = ((a.zM() - from.zM()) * sideR - (a.rM() - from.rM()) * sideZ) / across;
        double onSide = ((a.zM() - from.zM()) * dr - (a.rM() - from.rM()) * dz) / across;
        return share > 0 && share < 1 && onSide >= 0 && onSide <= 1 ? share : 1;
    }

    /** Returns a strip with its one unknown. */
    static Element numbered(Element strip, int unknown) {
        int[] unknowns = {-1, -1, -1, -1, -1};
        unknowns[BUBBLE] = unknown;
        return new Element(strip.from(), strip.to(), false, false, 2, unknowns);
    }

    /**
     * Tunes out each strip's own reactance and gives it a resistance R. In a field E a strip of length L then takes the
     * power (πLE/6)²/R, and a line of thickness 2L carries 2πrLE².
     */
    static void load(ContourMesh mesh, ComplexMatrix matrix) {
        for (Element strip :
                mesh.elements().subList(mesh.surface(), mesh.elements().size())) {
            int at = strip.unknowns()[BUBBLE];
            matrix.add(
                    at,
                    at,
                    Math.PI
                            * strip.lengthM()
                            / (72 * CONDUCTANCE * strip.point(0.5).rM()),
                    -matrix.im(at, at));
        }
    }
}
