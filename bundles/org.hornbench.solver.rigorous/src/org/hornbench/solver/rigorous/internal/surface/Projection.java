package org.hornbench.solver.rigorous.internal.surface;

import java.util.List;
import org.hornbench.solver.rigorous.internal.mesh.Basis;
import org.hornbench.solver.rigorous.internal.mesh.Element;

/**
 * Turns rows that belong to an element's nodes into rows that belong to its functions. It sums along u and then along
 * v, which costs the degree where a plain sum would cost its square. One thread uses an instance.
 */
final class Projection {
    private static final int MOST = Basis.MOST_NODES;

    /** A flat face has no current along its normal, but for rounding. */
    private static final double ROUNDING_M = 1e-15;

    private final double[][] alongTangent;
    private final double[] factors = new double[MOST];
    private final double[][] picked = new double[MOST][0];

    /** By function of u, and then by line. */
    private final double[][][] halfway;

    /** Prepares for the elements of a mesh, and rows up to some length. */
    Projection(List<Element> elements, int length) {
        alongTangent = new double
                [elements.stream().mapToInt(element -> element.nodes).max().orElseThrow()][length];
        halfway = new double
                [1
                        + elements.stream()
                                .mapToInt(element -> element.u.basis().degree)
                                .max()
                                .orElseThrow()]
                [elements.stream()
                        .mapToInt(element -> element.v.basis().size)
                        .max()
                        .orElseThrow()][length];
    }

    /**
     * Adds to the rows of all functions their part along one coordinate.
     *
     * @param first the row of the element's first node
     */
    void addCurrents(Element element, int coordinate, double[][] nodes, int first, double[][] functions, int length) {
        Basis u = element.u.basis();
        Basis v = element.v.basis();
        add(new Tensor(u.along, v.across, element.tangents[0][coordinate], 0), nodes, first, functions, length);
        add(
                new Tensor(u.across, v.along, element.tangents[1][coordinate], element.firstAlongV()),
                nodes,
                first,
                functions,
                length);
    }

    /** Does the same for all three coordinates at once, given by coordinate and then by node. */
    void addCurrents(Element element, double[][][] nodes, int first, double[][] functions, int length) {
        Basis u = element.u.basis();
        Basis v = element.v.basis();
        for (int direction = 0; direction < 2; direction++) {
            for (int node = 0; node < element.nodes; node++) {
                int count = 0;
                for (int c = 0; c < 3; c++) {
                    factors[count] = element.tangents[direction][c][node];
                    picked[count] = nodes[c][first + node];
                    count += Math.abs(factors[count]) > ROUNDING_M ? 1 : 0;
                }
                Rows.set(alongTangent[node], factors, picked, count, length);
            }
            add(
                    direction == 0
                            ? new Tensor(u.along, v.across, new double[0], 0)
                            : new Tensor(u.across, v.along, new double[0], element.firstAlongV()),
                    alongTangent,
                    0,
                    functions,
                    length);
        }
    }

    /** Adds to the rows of the products of Legendre polynomials. */
    void addCharges(Element element, double[][] nodes, int first, double[][] charges, int length) {
        add(
                new Tensor(element.u.basis().across, element.v.basis().across, new double[0], 0),
                nodes,
                first,
                charges,
                length);
    }

    /** Products of functions of u and of v, times a scale for each node if there are any. */
    private record Tensor(double[][] inU, double[][] inV, double[] scales, int firstRow) {
        boolean vanishes() {
            for (double scale : scales) {
                if (Math.abs(scale) > ROUNDING_M) {
                    return false;
                }
            }
            return scales.length > 0;
        }
    }

    private void add(Tensor tensor, double[][] nodes, int first, double[][] sums, int length) {
        int count = tensor.inU[0].length;
        int lines = tensor.inV[0].length;
        if (tensor.vanishes()) {
            return;
        }
        for (int line = 0; line < lines; line++) {
            System.arraycopy(nodes, first + line * count, picked, 0, count);
            for (int i = 0; i < tensor.inU.length; i++) {
                for (int node = 0; node < count; node++) {
                    factors[node] =
                            tensor.inU[i][node] * (tensor.scales.length == 0 ? 1 : tensor.scales[line * count + node]);
                }
                Rows.set(halfway[i][line], factors, picked, count, length);
            }
        }
        for (int i = 0; i < tensor.inU.length; i++) {
            for (int j = 0; j < tensor.inV.length; j++) {
                Rows.add(
                        sums[tensor.firstRow + i + j * tensor.inU.length], tensor.inV[j], halfway[i], 0, lines, length);
            }
        }
    }
}
