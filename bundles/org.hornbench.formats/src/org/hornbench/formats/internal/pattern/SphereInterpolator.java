package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.hornbench.formats.internal.pattern.DirectionTree.Neighbour;

/**
 * Interpolates values that are given in scattered directions, by inverse multiquadrics through the samples of small
 * patches. Distances are chords, so no direction is special.
 */
final class SphereInterpolator {
    private static final int PATCH_SAMPLES = 40;
    private static final int FEWEST_PATCH_SAMPLES = 30;
    private static final int MOST_CANDIDATES = 2560;

    /** In radii of a patch. Closer samples are thinned out, so that a dense row cannot crowd out the rows beside it. */
    private static final double CLOSEST = 1.0 / 9;

    /** In radii: a patch serves the samples this near its centre. */
    private static final double CORE = 0.35;

    /** In radii: a direction farther than this from every sample lies in a hole. */
    private static final double HOLE = 0.55;

    /** On the rim of a cap the samples leave a little more than half of the compass empty. */
    private static final double WIDEST_GAP_RAD = Math.toRadians(190);

    /** In radii: the width of the basis functions. Wider ones are more exact, and amplify noise more. */
    private static final double WIDTH = 1.5;

    /** @param spread whether its members fill an area, and do not lie on three lines or fewer */
    private record Patch(List<Neighbour> candidates, List<Integer> members, double radius, boolean spread) {}

    private record Fit(Patch patch, double[][] weights) {}

    private final List<double[]> directions;
    private final List<double[]> values;
    private final DirectionTree tree;
    private final Map<Integer, Fit> fits = new HashMap<>();

    SphereInterpolator(List<double[]> directions, DirectionTree tree, List<double[]> values) {
        this.directions = directions;
        this.tree = tree;
        this.values = values;
    }

    /** Returns the side of the square that each sample has to itself, about one of them. */
    double spacingRad(int sample) {
        List<Neighbour> near = tree.nearest(directions.get(sample), 13);
        double own = Math.sqrt(Math.PI * near.getLast().chordSquared() / near.size());
        return Math.max(own, CLOSEST * patch(sample, -1).radius());
    }

    /** Returns the values in a direction, unless the samples do not surround it. */
    Optional<double[]> at(double[] direction) {
        Neighbour nearest = tree.nearest(direction, 1).getFirst();
        if (!fits.containsKey(nearest.index())) {
            Fit made = fit(patch(nearest.index(), -1));
            for (Neighbour near : made.patch().candidates()) {
                if (Math.sqrt(near.chordSquared()) <= CORE * made.patch().radius()) {
                    fits.putIfAbsent(near.index(), made);
                }
            }
        }
        Fit fit = fits.get(nearest.index());
        double distance = Math.sqrt(nearest.chordSquared()) / fit.patch().radius();
        boolean covered = distance < 1e-3
                || distance < HOLE
                        && fit.patch().spread()
                        && surrounded(direction, fit.patch().candidates());
        return covered ? Optional.of(value(fit, direction)) : Optional.empty();
    }

    /** Returns what the other samples predict for one, unless it lies on their rim. */
    Optional<double[]> without(int sample) {
        Patch patch = patch(sample, sample);
        double[] direction = directions.get(sample);
        return patch.spread() && surrounded(direction, patch.candidates())
                ? Optional.of(value(fit(patch), direction))
                : Optional.empty();
    }

    private Patch patch(int centre, int leftOut) {
        for (int count = PATCH_SAMPLES; ; count *= 2) {
            List<Neighbour> candidates = tree.nearest(directions.get(centre), count).stream()
                    .filter(near -> near.index() != leftOut)
                    .toList();
            double radius = Math.sqrt(candidates.getLast().chordSquared());
            double closestSquared = Math.pow(CLOSEST * radius, 2);
            List<Integer> members = new ArrayList<>();
            for (Neighbour near : candidates) {
                double[] direction = directions.get(near.index());
                if (members.size() < 2 * PATCH_SAMPLES && isClear(direction, members, closestSquared)) {
                    members.add(near.index());
                }
            }
            boolean last = count >= Math.min(MOST_CANDIDATES, directions.size());
            boolean spread =
                    (last || members.size() >= FEWEST_PATCH_SAMPLES) && fixesCubic(directions.get(centre), members);
            if (spread || last) {
                return new Patch(candidates, members, radius, spread);
            }
        }
    }

    // No cubic of the tangent plane may vanish on all the members.
    private boolean fixesCubic(double[] centre, List<Integer> members) {
        double[][] terms = members.stream()
                .map(member -> tangent(centre, directions.get(member)))
                .map(p -> new double[] {
                    1,
                    p[0],
                    p[1],
                    p[0] * p[0],
                    p[0] * p[1],
                    p[1] * p[1],
                    p[0] * p[0] * p[0],
                    p[0] * p[0] * p[1],
                    p[0] * p[1] * p[1],
                    p[1] * p[1] * p[1]
                })
                .toArray(double[][]::new);
        if (terms.length < terms[0].length) {
            return false;
        }
        RealMatrix r = new QRDecomposition(new Array2DRowRealMatrix(terms, false)).getR();
        double size = Math.hypot(r.getEntry(1, 1), r.getEntry(2, 2)) / Math.sqrt(terms.length);
        return IntStream.range(6, 10)
                .allMatch(i -> Math.abs(r.getEntry(i, i)) > 0.07 * Math.sqrt(terms.length) * Math.pow(size, 3));
    }

    // The parts of a direction along θ and φ at the centre.
    private static double[] tangent(double[] centre, double[] other) {
        double across = Math.sqrt(centre[0] * centre[0] + centre[1] * centre[1]);
        double cos = across > 0 ? centre[0] / across : 1;
        double sin = across > 0 ? centre[1] / across : 0;
        return new double[] {
            centre[2] * (cos * other[0] + sin * other[1]) - across * other[2], cos * other[1] - sin * other[0]
        };
    }

    private boolean isClear(double[] direction, List<Integer> members, double closestSquared) {
        for (int member : members) {
            if (DirectionTree.chordSquared(directions.get(member), direction) < closestSquared) {
                return false;
            }
        }
        return true;
    }

    private Fit fit(Patch patch) {
        int size = patch.members().size();
        double[][] matrix = new double[size][];
        double[][] known = new double[size][];
        for (int i = 0; i < size; i++) {
            matrix[i] = basis(patch, directions.get(patch.members().get(i)));
            matrix[i][i] += 1e-11; // keeps the matrix positive definite in rounding
            known[i] = values.get(patch.members().get(i));
        }
        return new Fit(
                patch,
                new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-12, 0)
                        .getSolver()
                        .solve(new Array2DRowRealMatrix(known, false))
                        .getData());
    }

    // The constant lets a patch follow an even level.
    private double[] basis(Patch patch, double[] direction) {
        double scale = 1 / Math.pow(WIDTH * patch.radius(), 2);
        double[] basis = new double[patch.members().size()];
        for (int i = 0; i < basis.length; i++) {
            double[] member = directions.get(patch.members().get(i));
            basis[i] = 1 + 1 / Math.sqrt(1 + scale * DirectionTree.chordSquared(member, direction));
        }
        return basis;
    }

    private double[] value(Fit fit, double[] direction) {
        double[] basis = basis(fit.patch(), direction);
        double[] sum = new double[fit.weights()[0].length];
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += basis[i] * fit.weights()[i][j];
            }
        }
        return sum;
    }

    private boolean surrounded(double[] direction, List<Neighbour> candidates) {
        double[] bearings = new double[candidates.size()];
        int quadrants = 0;
        for (int i = 0; i < bearings.length; i++) {
            double[] offset =
                    tangent(direction, directions.get(candidates.get(i).index()));
            quadrants |= 1 << (offset[0] < 0 ? 0 : 2) + (offset[1] < 0 ? 0 : 1);
            if (quadrants == 0b1111) {
                return true;
            }
            bearings[i] = Math.atan2(offset[1], offset[0]);
        }
        Arrays.sort(bearings);
        double gap = bearings[0] + 2 * Math.PI - bearings[bearings.length - 1];
        for (int i = 1; i < bearings.length; i++) {
            gap = Math.max(gap, bearings[i] - bearings[i - 1]);
        }
        return gap < WIDEST_GAP_RAD;
    }
}
