package org.hornbench.solver.rigorous.internal.moments;

/**
 * Solved currents as rings, and their field: E = −jk (A + ∇Φ/k²) of the electric ones, where Φ is the potential of
 * ∇·J, and that of {@link DiscCoupling} of the magnetic ones. A field is given as its factors of r̂ cos φ, φ̂ sin φ and
 * ẑ cos φ, with real and imaginary parts in turn.
 */
final class SourceRings {
    final QuadratureNodes nodes;

    /** The real and imaginary part of each channel, at each node. */
    final double[][] electric;

    /** The same for the disc's e, whose parts of order 0 and 2 are the channels. The disc's nodes come first. */
    final double[][] magnetic;

    private final double k;

    /** Takes so many times the nodes that the matrix needs. */
    SourceRings(Sources sources, int density) {
        ExteriorModel model = sources.model();
        k = sources.k();
        nodes = QuadratureNodes.of(model.mesh, k, density);
        electric = nodes.of(sources.currents());
        magnetic = new double[4][nodes.first()[model.elementsBefore(model.disc())]];
        double[] voltages = sources.voltages();
        for (int node = 0; node < magnetic[0].length; node++) {
            for (int mode = 0; mode < Math.min(model.modes.count(), voltages.length / 2); mode++) {
                double[] e = model.modes.field(mode, nodes.rM()[node]);
                for (int part = 0; part < 4; part++) {
                    magnetic[part][node] += nodes.areas()[node]
                            / 2
                            * (part < 2 ? e[0] - e[1] : e[0] + e[1])
                            * voltages[2 * mode + part % 2];
                }
            }
        }
    }

    /**
     * Returns the field of the electric currents.
     *
     * @param sums of each channel times its kernel, over all rings
     * @param slopes of the last of them, the charge's: along r, and then along z
     */
    double[] electricField(double[] sums, double[] slopes, double rM) {
        double[] field = new double[6];
        for (int part = 0; part < 2; part++) {
            double scale = (part == 0 ? -k : k) / (2 * Math.PI); // −j turns one part into the other
            field[1 - part] = scale * (Math.sqrt(0.5) * (sums[2 + part] + sums[part]) + slopes[part] / k);
            field[3 - part] = scale * (Math.sqrt(0.5) * (sums[2 + part] - sums[part]) - sums[6 + part] / (k * rM));
            field[5 - part] = scale * (sums[4 + part] + slopes[2 + part] / k);
        }
        return field;
    }

    /**
     * Adds one ring's part of the slopes of the charge's sum at a point: along r, and then along z. With h the kernels
     * of
     * the slope, g₁ falls along z by (z − z′) h₁, and along r by r h₁ − r′ (h₀ + h₂)/2.
     */
    void addSlopes(int node, RingKernel kernel, int index, double zM, double rM, double[] slopes) {
        double[][] re = kernel.re;
        double[][] im = kernel.im;
        double chargeRe = electric[6][node];
        double chargeIm = electric[7][node];
        double behindM = nodes.zM()[node] - zM;
        double radialRe = nodes.rM()[node] * (re[0][index] + re[2][index]) / 2 - rM * re[1][index];
        double radialIm = nodes.rM()[node] * (im[0][index] + im[2][index]) / 2 - rM * im[1][index];
        slopes[0] += radialRe * chargeRe - radialIm * chargeIm;
        slopes[1] += radialRe * chargeIm + radialIm * chargeRe;
        slopes[2] += behindM * (re[1][index] * chargeRe - im[1][index] * chargeIm);
        slopes[3] += behindM * (re[1][index] * chargeIm + im[1][index] * chargeRe);
    }

    /** Adds the field of one ring of the disc at a point. The kernel of the slope has the pair at an index. */
    void addMagnetic(int node, RingKernel kernel, int index, double zM, double rM, double[] field) {
        double ahead = (zM - nodes.zM()[node]) / (2 * Math.PI);
        for (int order = 0; order < 2; order++) {
            double re = magnetic[2 * order][node];
            double im = magnetic[2 * order + 1][node];
            double ownRe = kernel.re[2 * order][index] * re - kernel.im[2 * order][index] * im;
            double ownIm = kernel.re[2 * order][index] * im + kernel.im[2 * order][index] * re;
            field[0] += ahead * ownRe;
            field[1] += ahead * ownIm;
            field[2] += (2 * order - 1) * ahead * ownRe;
            field[3] += (2 * order - 1) * ahead * ownIm;
            field[4] += (nodes.rM()[node] * (kernel.re[1][index] * re - kernel.im[1][index] * im) - rM * ownRe)
                    / (2 * Math.PI);
            field[5] += (nodes.rM()[node] * (kernel.re[1][index] * im + kernel.im[1][index] * re) - rM * ownIm)
                    / (2 * Math.PI);
        }
    }
}
