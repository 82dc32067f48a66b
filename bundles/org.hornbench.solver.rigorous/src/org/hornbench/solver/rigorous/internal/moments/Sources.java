package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.RationalFit;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.modal.DiscModes;

/**
 * The solved currents beyond the joint, for unit incident power. Vectors have real and imaginary parts in turn.
 *
 * @param voltages of the joint's modes
 * @param currents the unknowns of the mesh
 */
public record Sources(ExteriorModel model, double k, double[] voltages, double[] currents) {
    /** Returns ∮ |η₀ J|² dS over the metal from z = 0 on. */
    public double wallIntegral() {
        QuadratureNodes nodes = model.currentNodes.get();
        double[][] channels = nodes.of(Arrays.copyOf(currents, 2 * model.unknowns())); // a coarse solution has fewer
        double sum = 0;
        for (int node = nodes.first()[model.elementsBefore(model.disc())];
                node < nodes.first()[model.mesh.surface()];
                node++) {
            for (int part = 0; part < 6 && nodes.zM()[node] >= 0; part++) { // the last channel is the charge
                sum += Math.PI * channels[part][node] * channels[part][node] / nodes.areas()[node];
            }
        }
        return sum;
    }

    /**
     * Returns the forward waves of the modes that propagate in the aperture, or none if the rim is not on the metal.
     *
     * <p>The currents before the rim radiate what the aperture's own fields would. In the direction where k sin θ is a
     * mode's cut-off wavenumber, only that mode's forward wave adds to this: a TM mode's in the E-plane, and a TE
     * mode's
     * in the H-plane.
     */
    public List<ModeAmplitude> apertureModes(WallPoint rim) {
        int elements = model.elementsBefore(rim);
        var aperture = new DiscModes(2 + (int) (k * rim.rM() / Math.PI), rim.rM());
        double[] cosines = IntStream.range(0, aperture.count())
                .mapToDouble(i -> aperture.cutoffWavenumber(i) / k)
                .filter(sin -> sin < 1)
                .map(sin -> Math.sqrt(1 - sin * sin))
                .toArray();
        if (elements == 0 || cosines.length == 0) {
            return List.of();
        }
        double[] fields = Products.times(model.discRadiation(k, rim.zM(), cosines), voltages);
        RationalFit.addTo(
                fields,
                Complex.ONE,
                Radiation.of(
                                model.currentNodes.get(),
                                elements,
                                Products.matrix(model.unknowns(), currents),
                                k,
                                rim.zM(),
                                cosines,
                                1)
                        .data());
        List<ModeAmplitude> modes = new ArrayList<>();
        for (int i = 0; i < cosines.length; i++) {
            int plane = aperture.mode(i).kind() == ModeKind.TE ? 1 : 0;
            double admittance = plane == 1 ? cosines[i] : 1 / cosines[i];
            double scale = Math.sqrt(admittance) / (2 * aperture.farFields(k, cosines[i])[plane][i]);
            int at = 4 * i + 2 * plane;
            modes.add(new ModeAmplitude(aperture.mode(i), new Complex(scale * fields[at + 1], -scale * fields[at])));
        }
        return modes;
    }
}
