package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/** The values that stand for 1/R and for R between the nodes of all near elements of a mesh. */
final class NearWeights {
    /** Elements are near if their nodes would miss more than this of the highest function's potential. */
    private static final double ACCURACY = 3e-4;

    /** For each source, its pairs with the elements from itself on, in their order. */
    private final List<List<Pair>> pairs;

    /**
     * An element that is near an image of a source.
     *
     * @param values by kernel, by the source's node, and then by this element's
     */
    record Pair(int element, Image image, double[][][] values) {
        /**
         * Puts what stands for cos(kR)/R into a row, where the element's nodes start at some place. That is 1/R plus R
         * times (cos kR − 1)/R², which is smooth.
         */
        void put(int node, Waves waves, double k, int first, double[] row) {
            double[] inverses = values[0][node];
            double[] distances = values[1][node];
            for (int i = 0, at = first; i < inverses.length; i++, at++) {
                double inverse = waves.inverses[at];
                double smooth = inverse > 1e3 * k ? -k * k / 2 : (waves.cosines[at] - 1) * inverse * inverse;
                row[at] = inverses[i] + distances[i] * smooth;
            }
        }
    }

    NearWeights(SurfaceMesh mesh, int threads, Progress progress) {
        pairs = Parallel.map(
                "",
                IntStream.range(0, mesh.elements.size()).boxed().toList(),
                threads,
                progress.quiet(),
                source -> pairsOf(mesh, source));
    }

    /** Returns a bound on their memory, from the boxes round the elements. */
    static double bytes(SurfaceMesh mesh) {
        double[] nearM = mesh.elements.stream()
                .mapToDouble(element -> element.nearM(ACCURACY))
                .toArray();
        double values = 0;
        for (int i = 0; i < nearM.length; i++) {
            Element source = mesh.elements.get(i);
            for (int j = 4 * i; j < 4 * nearM.length; j++) {
                Element other = mesh.elements.get(j / 4);
                boolean near = source.quad.boxGapM(other.quad, Image.ALL.get(j % 4)) < Math.max(nearM[i], nearM[j / 4]);
                values += near ? 2.0 * source.nodes * (other.nodes + 2) : 0;
            }
        }
        return Double.BYTES * values;
    }

    List<Pair> of(int source) {
        return pairs.get(source);
    }

    /** Returns the distance from an image of one element to another, if they are near. */
    static OptionalDouble gapM(Element one, Element other, Image image) {
        double nearM = Math.max(one.nearM(ACCURACY), other.nearM(ACCURACY));
        double gapM = one.quad.boxGapM(other.quad, image) < nearM ? PairWeights.gapM(one, other, image) : nearM;
        return gapM < nearM ? OptionalDouble.of(gapM) : OptionalDouble.empty();
    }

    private static List<Pair> pairsOf(SurfaceMesh mesh, int index) {
        var point = new PointWeights(false);
        Element source = mesh.elements.get(index);
        List<Pair> pairs = new ArrayList<>();
        for (int other = index; other < mesh.elements.size(); other++) {
            Element element = mesh.elements.get(other);
            for (Image image : Image.ALL) {
                OptionalDouble gapM = gapM(source, element, image);
                if (gapM.isPresent()) {
                    // Over the smaller one, the other's potential is smooth.
                    boolean outer = size(source) <= size(element) && index < mesh.surface == other < mesh.surface;
                    double[][][] values = PairWeights.of(
                            outer ? source : element, outer ? element : source, image, gapM.getAsDouble(), point);
                    UnaryOperator<double[][]> arranged = other == index
                            ? NearWeights::symmetric
                            : outer ? UnaryOperator.identity() : NearWeights::transposed;
                    pairs.add(new Pair(
                            other, image, Arrays.stream(values).map(arranged).toArray(double[][][]::new)));
                }
            }
        }
        return pairs;
    }

    private static double size(Element element) {
        return element.u.lengthM() * element.v.lengthM();
    }

    private static double[][] transposed(double[][] values) {
        double[][] turned = new double[values[0].length][values.length];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = values[i][j];
            }
        }
        return turned;
    }

    private static double[][] symmetric(double[][] values) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < i; j++) {
                values[i][j] = (values[i][j] + values[j][i]) / 2;
                values[j][i] = values[i][j];
            }
        }
        return values;
    }
}
