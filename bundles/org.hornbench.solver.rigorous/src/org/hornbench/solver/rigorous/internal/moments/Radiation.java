package org.hornbench.solver.rigorous.internal.moments;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.numerics.Bessel;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.solver.rigorous.internal.Products;

/** The far field of currents on a mesh, on the scale of a gain. */
final class Radiation {
    private static final int C = Element.CHANNELS;

    /** So many directions are taken at once, which bounds the memory. */
    private static final int BLOCK = 32;

    private Radiation() {}

    /**
     * Returns the E- and H-plane field in each direction in turn, with a column for each column of currents.
     *
     * @param elements how many of the mesh's radiate, from the first
     * @param originZM the point on the axis to which the phase refers
     */
    static ComplexMatrix of(
            QuadratureNodes nodes,
            int elements,
            ComplexMatrix currents,
            double k,
            double originZM,
            double[] cosines,
            int threads) {
        var fields = new ComplexMatrix(2 * cosines.length, currents.columns());
        List<Integer> firsts = IntStream.iterate(0, first -> first < cosines.length, first -> first + BLOCK)
                .boxed()
                .toList();
        Parallel.map("Far field", firsts, threads, Progress.NONE, first -> {
            int count = Math.min(BLOCK, cosines.length - first);
            var functions = new ComplexMatrix(currents.rows(), 2 * count);
            for (int i = 0; i < count; i++) {
                for (int node = 0; node < nodes.first()[elements]; node++) {
                    addRing(nodes, node, k, originZM, cosines[first + i], functions, 2 * i);
                }
            }
            ComplexMatrix block = Products.transposed(functions, currents);
            for (int column = 0; column < currents.columns(); column++) {
                System.arraycopy(
                        block.data(),
                        4 * count * column,
                        fields.data(),
                        4 * (first + cosines.length * column),
                        4 * count);
            }
            return first;
        });
        return fields;
    }

    // With the channels v, the two planes are −jk √(π/2) exp(jkz cos θ) times
    // (J₀ v₀ − J₂ v₂) cos θ − j √2 J₁ v_z sin θ, and J₀ v₀ + J₂ v₂.
    private static void addRing(
            QuadratureNodes nodes,
            int node,
            double k,
            double originZM,
            double cos,
            ComplexMatrix functions,
            int column) {
        double sin = Math.sqrt(1 - cos * cos);
        double[] j = new double[3];
        Bessel.firstThree(k * nodes.rM()[node] * sin, j);
        double phase = k * (nodes.zM()[node] - originZM) * cos;
        double re = k * Math.sqrt(Math.PI / 2) * Math.sin(phase);
        double im = -k * Math.sqrt(Math.PI / 2) * Math.cos(phase);
        double[] values = nodes.channels()[node];
        int[] unknowns = nodes.mesh().elements().get(nodes.element()[node]).unknowns();
        double[] data = functions.data();
        int ePlane = 2 * column * functions.rows();
        int hPlane = ePlane + 2 * functions.rows();
        for (int i = 0; i < unknowns.length; i++) {
            int at = 2 * unknowns[i];
            if (at >= 0) {
                double zero = j[0] * values[C * i];
                double two = j[2] * values[C * i + 1];
                double axial = -Math.sqrt(2) * sin * j[1] * values[C * i + 2];
                data[ePlane + at] += re * cos * (zero - two) - im * axial;
                data[ePlane + at + 1] += im * cos * (zero - two) + re * axial;
                data[hPlane + at] += re * (zero + two);
                data[hPlane + at + 1] += im * (zero + two);
            }
        }
    }
}
