package org.hornbench.solver.rigorous.internal.mesh;

/**
 * One direction of an element.
 *
 * @param lengthM the longest line that runs this way
 * @param coarseDegree that of the solution by which convergence is judged
 */
public record Span(Basis basis, Grading grading, double lengthM, int coarseDegree) {
    int degree(boolean coarse) {
        return coarse ? coarseDegree : basis.degree;
    }

    /** Returns the place of a node, from −1 to 1. */
    public double place(int node) {
        return 2 * grading.share(basis.rule.node(node)) - 1;
    }

    /** Returns the length that the nodes would cover if all were as far apart as the middle ones. */
    public double reachM() {
        return lengthM * grading.pace(0.5);
    }

    /** Returns the distance from which the nodes integrate each function over R to some accuracy. */
    public double nearM(double accuracy) {
        return reachM() / 2 * Math.sinh(-Math.log(accuracy) / (2 * basis.size - basis.degree + 1));
    }
}
