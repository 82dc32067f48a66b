package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Image;
import org.hornbench.solver.rigorous.internal.mesh.Knobs;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;

/** The values that stand for 1/R between the nodes of all near elements of a mesh. */
final class NearWeights {
    /** Elements are near if their nodes would miss more than this of the highest function's potential. */
    private static final double ACCURACY = Knobs.get("near", 3e-4);

    /** For each source, its pairs with the elements from itself on, in their order. */
    private final List<List<Pair>> pairs;

    /**
     * An element that is near an image of a source.
     *
     * @param values by the source's node, and then by this element's
     */
    record Pair(int element, Image image, double[][] values) {}

    NearWeights(SurfaceMesh mesh, int threads, Progress progress) {
        pairs = Parallel.map(
                "",
                IntStream.range(0, mesh.elements.size()).boxed().toList(),
                threads,
                progress.quiet(),
                source -> pairsOf(mesh, source));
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
                    double[][] values = size(source) <= size(element) && index < mesh.surface == other < mesh.surface
                            ? PairWeights.of(source, element, image, gapM.getAsDouble(), point)[0]
                            : transposed(PairWeights.of(element, source, image, gapM.getAsDouble(), point)[0]);
                    pairs.add(new Pair(other, image, other == index ? symmetric(values) : values));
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
