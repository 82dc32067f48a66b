package org.hornbench.solver.rigorous.internal.mesh;

import java.util.Arrays;
import org.hornbench.horn.Surface;

/**
 * A curved quadrilateral with its polynomial currents. Node i + j·(nodes in u) is the i-th along u on the j-th line.
 * Its functions are those that flow along u, and then those that flow along v, each counted with u's factor running
 * fastest.
 */
public final class Element {
    public final Surface.Part part;
    public final Quad quad;
    public final Span u;
    public final Span v;
    public final int nodes;

    /** By coordinate, and then by node. */
    public final double[][] places;

    /** The slopes of the place with u and with v. A function times its slope is a current times the area. */
    public final double[][][] tangents;

    /** The Gauss weight of each node. */
    public final double[] weights;

    /** Each function's unknown, or −1 if it is left out. */
    public final int[] unknowns;

    /** The sign of each function in its unknown's current. */
    public final int[] signs;

    Element(Surface.Part part, Surface.Patch patch, Span u, Span v) {
        this.part = part;
        this.u = u;
        this.v = v;
        quad = new Quad(patch);
        nodes = u.basis().size * v.basis().size;
        places = new double[3][nodes];
        tangents = new double[2][3][nodes];
        weights = new double[nodes];
        double[] frame = new double[9];
        for (int node = 0; node < nodes; node++) {
            int i = node % u.basis().size;
            int j = node / u.basis().size;
            quad.frame(u.place(i), v.place(j), frame);
            weights[node] = u.basis().rule.weight(i) * v.basis().rule.weight(j);
            for (int c = 0; c < 3; c++) {
                places[c][node] = frame[c];
                tangents[0][c][node] =
                        2 * frame[3 + c] * u.grading().pace(u.basis().rule.node(i));
                tangents[1][c][node] =
                        2 * frame[6 + c] * v.grading().pace(v.basis().rule.node(j));
            }
        }
        unknowns = new int[firstAlongV() + u.basis().degree * (v.basis().degree + 1)];
        signs = new int[unknowns.length];
        Arrays.fill(unknowns, -1);
    }

    /** Returns the first function that flows along v. */
    public int firstAlongV() {
        return (u.basis().degree + 1) * v.basis().degree;
    }

    /** Returns the way that a function flows: 0 for u, or 1 for v. */
    public int direction(int function) {
        return function < firstAlongV() ? 0 : 1;
    }

    /** Returns the number of a function's factor in u. */
    int inU(int function) {
        return direction(function) == 0
                ? function % (u.basis().degree + 1)
                : (function - firstAlongV()) % u.basis().degree;
    }

    int inV(int function) {
        return direction(function) == 0
                ? function / (u.basis().degree + 1)
                : (function - firstAlongV()) / u.basis().degree;
    }

    /** Returns the number of products of Legendre polynomials, which span the charge. */
    public int charges() {
        return u.basis().degree * v.basis().degree;
    }

    /** Returns the product that is a function's divergence, but for {@link #chargeSign}. */
    public int charge(int function) {
        int i = inU(function);
        int j = inV(function);
        return direction(function) == 0
                ? Math.max(0, i - 1) + u.basis().degree * j
                : i + u.basis().degree * Math.max(0, j - 1);
    }

    public int chargeSign(int function) {
        return (direction(function) == 0 ? inU(function) : inV(function)) == 0 ? -1 : 1;
    }

    /** Returns the area that a node stands for. */
    public double area(int node) {
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            int a = (c + 1) % 3;
            int b = (c + 2) % 3;
            double normal = tangents[0][a][node] * tangents[1][b][node] - tangents[0][b][node] * tangents[1][a][node];
            sum += normal * normal;
        }
        return weights[node] * Math.sqrt(sum);
    }

    public double[] place(int node) {
        return new double[] {places[0][node], places[1][node], places[2][node]};
    }

    /** Returns the distance within which the nodes miss more of a potential than some share. */
    public double nearM(double accuracy) {
        return Math.max(u.nearM(accuracy), v.basis().size > 1 ? v.nearM(accuracy) : 0);
    }

    /**
     * Adds the current of each node, and its divergence, times the node's area.
     *
     * @param currents the unknowns, with real and imaginary parts in turn. Those past its end count as zero
     * @param moments by channel, with real and imaginary parts in turn, and then by node from {@code first} on
     */
    public void addMoments(double[] currents, double[][] moments, int first) {
        for (int function = 0; function < unknowns.length; function++) {
            for (int part = 0;
                    part < 2 && unknowns[function] >= 0 && 2 * unknowns[function] < currents.length;
                    part++) {
                addMoments(function, signs[function] * currents[2 * unknowns[function] + part], part, moments, first);
            }
        }
    }

    private void addMoments(int function, double amount, int part, double[][] moments, int first) {
        int direction = direction(function);
        double[] inU = (direction == 0 ? u.basis().along : u.basis().across)[inU(function)];
        double[] inV = (direction == 0 ? v.basis().across : v.basis().along)[inV(function)];
        double[] chargeU = u.basis().across[charge(function) % u.basis().degree];
        double[] chargeV = v.basis().across[charge(function) / u.basis().degree];
        double[][] tangent = tangents[direction];
        double charge = chargeSign(function) * amount;
        for (int j = 0, node = 0; j < inV.length; j++) {
            for (int i = 0; i < inU.length; i++, node++) {
                double flow = amount * inU[i] * inV[j];
                moments[part][first + node] += flow * tangent[0][node];
                moments[2 + part][first + node] += flow * tangent[1][node];
                moments[4 + part][first + node] += flow * tangent[2][node];
                moments[6 + part][first + node] += charge * chargeU[i] * chargeV[j];
            }
        }
    }
}
