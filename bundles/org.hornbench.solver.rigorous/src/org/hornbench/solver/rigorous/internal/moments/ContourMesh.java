package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.hornbench.horn.WallPoint;

/**
 * A contour cut into elements. The unknowns of a solution one degree lower come first.
 *
 * @param elements those of the contour in order, and then the {@link Absorbers}
 * @param surface how many of them are the contour's
 * @param coarse how many unknowns the lower degree has
 */
record ContourMesh(List<Element> elements, int surface, int coarse, int size) {
    /** The most k times the reach of an element. Long ones of high degree need the fewest unknowns. */
    private static final double LONGEST_RAD = 6;

    /**
     * A wave on an element of length L has the frequency kL/2 on the interval −1 to 1, and a polynomial follows it once
     * its degree is higher. This is that half with a margin; refinement then checks the degree that was chosen.
     */
    private static final double DEGREE_PER_RAD = 0.65;

    /** Rounded up, this gives the shortest element degree 2, so that there is a lower degree to compare with. */
    private static final double BASE_DEGREE = 1.2;

    /** An edge is sharp if the wall turns round the metal by more than this. */
    private static final double SHARP_RAD = Math.toRadians(25);

    /**
     * Meshes a contour that runs from the axis to the axis, with the metal on its left as seen with r upward.
     *
     * @param wavenumbers the fastest wave that each side must carry, by the index of its first corner
     * @param level the degree that is added to every element
     * @param absorbers each with one function, which is given its unknown here
     */
    static ContourMesh of(
            List<WallPoint> contour, IntToDoubleFunction wavenumbers, int level, List<Element> absorbers) {
        List<Element> pieces = new ArrayList<>();
        for (int i = 1; i < contour.size(); i++) {
            cut(side(contour, i - 1), wavenumbers.applyAsDouble(i - 1), level, pieces);
        }
        int size = pieces.stream().mapToInt(piece -> 2 * piece.degree()).sum() - 1 + absorbers.size();
        int coarse = size - 2 * pieces.size();
        int next = pieces.size() - 1; // the nodes off the axis come first
        List<Element> elements = new ArrayList<>();
        for (int e = 0; e < pieces.size(); e++) {
            Element piece = pieces.get(e);
            int[] unknowns = new int[2 * piece.degree() + 1];
            unknowns[0] = e - 1;
            unknowns[1] = e + 1 < pieces.size() ? e : -1;
            for (int i = 2; i <= 2 * piece.degree(); i++) {
                unknowns[i] = i < 2 * piece.degree() - 1 ? next++ : coarse + 2 * e + i % 2;
            }
            elements.add(new Element(
                    piece.from(), piece.to(), piece.sharpStart(), piece.sharpEnd(), piece.degree(), unknowns));
        }
        for (Element strip : absorbers) {
            elements.add(Absorbers.numbered(strip, next++));
        }
        return new ContourMesh(List.copyOf(elements), pieces.size(), coarse, size);
    }

    /** Returns the unknowns of each side at the first level, without making a mesh of them. */
    static double[] unknownsBySide(List<WallPoint> contour, double k) {
        double[] unknowns = new double[contour.size() - 1];
        for (int i = 0; i < unknowns.length; i++) {
            Element side = side(contour, i);
            double pieces = Math.ceil(k * side.reachM() / LONGEST_RAD);
            unknowns[i] = 2
                    * (pieces == 1
                            ? degree(side, k)
                            : pieces * (BASE_DEGREE + 0.5) + DEGREE_PER_RAD * (k * side.lengthM() + LONGEST_RAD / 2));
        }
        return unknowns;
    }

    private static Element side(List<WallPoint> contour, int index) {
        return new Element(
                contour.get(index),
                contour.get(index + 1),
                isSharp(contour, index),
                isSharp(contour, index + 1),
                0,
                new int[0]);
    }

    private static int degree(Element piece, double k) {
        int least = piece.sharpStart() && piece.sharpEnd() ? 3 : 2;
        return Math.max(least, (int) Math.ceil(BASE_DEGREE + DEGREE_PER_RAD * k * piece.reachM()));
    }

    private static boolean isSharp(List<WallPoint> contour, int corner) {
        IntToDoubleFunction heading = i -> Math.atan2(
                contour.get(i + 1).rM() - contour.get(i).rM(),
                contour.get(i + 1).zM() - contour.get(i).zM());
        return corner > 0
                && corner + 1 < contour.size()
                && Math.IEEEremainder(heading.applyAsDouble(corner) - heading.applyAsDouble(corner - 1), 2 * Math.PI)
                        > SHARP_RAD;
    }

    // A graded piece is half as long as a plain one, so that all have one reach.
    private static void cut(Element side, double k, int level, List<Element> pieces) {
        double halves = (side.sharpStart() ? 0.5 : 0) + (side.sharpEnd() ? 0.5 : 0);
        int count = k * side.reachM() <= LONGEST_RAD
                ? 1
                : Math.max(2, (int) Math.ceil(k * side.lengthM() / LONGEST_RAD + halves));
        IntFunction<WallPoint> node = i -> i == 0
                ? side.from()
                : i == count
                        ? side.to()
                        : side.from().toward(side.to(), (i - (side.sharpStart() ? 0.5 : 0)) / (count - halves));
        for (int i = 0; i < count; i++) {
            var piece = new Element(
                    node.apply(i),
                    node.apply(i + 1),
                    side.sharpStart() && i == 0,
                    side.sharpEnd() && i == count - 1,
                    0,
                    new int[0]);
            int degree = level + degree(piece, k);
            pieces.add(new Element(
                    piece.from(), piece.to(), piece.sharpStart(), piece.sharpEnd(), degree, piece.unknowns()));
        }
    }
}
