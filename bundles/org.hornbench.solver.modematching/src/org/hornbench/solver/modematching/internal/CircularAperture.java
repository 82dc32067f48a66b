package org.hornbench.solver.modematching.internal;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Symmetry;

/** The aperture of a circular horn. */
record CircularAperture(ModeTable table, double radiusM, double k, Line line, Voltages voltages) implements Aperture {
    /** Planes from φ = 0 to 90°, 22.5° apart as in the report. */
    private static final int PLANES = 5;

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
    public Pattern radiate(PatternInfo info) {
        var pattern = new PatternBuilder(info.withSymmetry(Symmetry.QUARTER_TURN));
        int steps = 180 * Math.max(2, (int) Math.ceil(k * radiusM / 6)); // 18 or more samples to a side lobe
        Complex[] currents = new Complex[line.size()];
        Arrays.setAll(currents, i -> voltages.get(i).multiply(line.y(i)));
        Complex scale = new Complex(0, k * radiusM);
        for (int step = 0; step <= steps; step++) {
            double theta = Math.PI * step / steps;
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
            Complex ePlane = scale.multiply(new Complex(sums[0], sums[1]));
            Complex hPlane = scale.multiply(new Complex(sums[2], sums[3]));
            for (int plane = 0; plane < PLANES; plane++) {
                double phi = Math.PI / 2 * plane / (PLANES - 1);
                pattern.add(theta, phi, ePlane.multiply(Math.cos(phi)), hPlane.multiply(-Math.sin(phi)));
            }
        }
        return pattern.build();
    }
}
