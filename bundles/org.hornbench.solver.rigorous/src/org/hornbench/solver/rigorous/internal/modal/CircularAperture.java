package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.field.Currents;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.horn.field.Ring;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.Quadrature;

/** The aperture of a circular horn. */
record CircularAperture(ModeTable table, double radiusM, double k, ModalLines line, Voltages voltages)
        implements Aperture {
    private static final Quadrature RULE = new Quadrature(6);

    @Override
    public GuideMode mode(int index) {
        return ModeTable.mode(index, radiusM);
    }

    /**
     * The field is
     *
     * <pre>
     * E_θ =  j k a Σ (V + I cos θ) A cos φ
     * E_φ = −j k a Σ (V cos θ + I) B sin φ
     * </pre>
     *
     * A and B are each mode's integrals with the TM and TE plane waves at y = k a sin θ.
     */
    @Override
    public Pattern radiate(double frequencyHz) {
        Complex[] currents = modeCurrents();
        Complex scale = new Complex(0, k * radiusM);
        PrincipalPlanes planes = theta -> {
            double cos = Math.cos(theta);
            var wave = new ModeTable.Wave(k * radiusM * Math.sin(theta));
            double[] sums = new double[4];
            for (int i = 0; i < currents.length; i++) {
                double a = table.withTm(i, wave);
                double b = table.withTe(i, wave);
                sums[0] += a * (voltages.re()[i] + cos * currents[i].getReal());
                sums[1] += a * (voltages.im()[i] + cos * currents[i].getImaginary());
                sums[2] += b * (cos * voltages.re()[i] + currents[i].getReal());
                sums[3] += b * (cos * voltages.im()[i] + currents[i].getImaginary());
            }
            return new Complex[] {
                scale.multiply(new Complex(sums[0], sums[1])), scale.multiply(new Complex(sums[2], sums[3]))
            };
        };
        return planes.sample(PrincipalPlanes.predicted(frequencyHz, Symmetry.QUARTER_TURN), k * radiusM);
    }

    @Override
    public ComplexMatrix halfSpaceAdmittance(int modes) {
        return CircularFlange.admittance(table, modes, k * radiusM);
    }

    @Override
    public Currents currents() {
        Complex[] currents = modeCurrents();
        int panels = 2 + (int) ((table.root(line.size() - 1) + k * radiusM) / 8);
        List<Ring> rings = new ArrayList<>();
        for (int node = 0; node < panels * RULE.size(); node++) {
            double r = radiusM * (Math.floorDiv(node, RULE.size()) + RULE.node(node % RULE.size())) / panels;
            double weight = r * RULE.weight(node % RULE.size()) * radiusM / panels;
            Complex[] sums = {Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO};
            for (int i = 0; i < currents.length; i++) {
                double[] shape = table.field(i, r, radiusM);
                for (int part = 0; part < 4; part++) {
                    sums[part] = sums[part].add(
                            (part < 2 ? voltages.get(i) : currents[i]).multiply(weight * shape[part % 2]));
                }
            }
            rings.add(Ring.ofField(0, r, sums[0], sums[1], sums[2], sums[3]));
        }
        return Ring.currents(rings, k, 1 / k);
    }

    @Override
    public Complex[] field(int modes, double xM, double yM) {
        double cos = Math.cos(Math.atan2(yM, xM));
        double sin = Math.sin(Math.atan2(yM, xM));
        Complex[] sum = {Complex.ZERO, Complex.ZERO};
        for (int i = 0; i < modes; i++) {
            double[] shape = table.field(i, Math.hypot(xM, yM), radiusM);
            sum[0] = sum[0].add(voltages.get(i).multiply(cos * cos * shape[0] - sin * sin * shape[1]));
            sum[1] = sum[1].add(voltages.get(i).multiply(cos * sin * (shape[0] + shape[1])));
        }
        return sum;
    }
}
