package org.hornbench.solver.rigorous.internal.modal;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.horn.field.Currents;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.Quadrature;

/** The aperture of a rectangular horn. */
record RectangularAperture(RectangularModes guide, Symmetry symmetry, double k, ModalLines line, Voltages voltages)
        implements Aperture {
    @Override
    public GuideMode mode(int index) {
        return guide.modes.get(index);
    }

    /**
     * With f the Fourier transform of each mode's field:
     *
     * <pre>
     * E_θ = j k/(2√π) Σ (V + I cos θ)(f_x cos φ + f_y sin φ)
     * E_φ = j k/(2√π) Σ (V cos θ + I)(f_y cos φ − f_x sin φ)
     * </pre>
     */
    @Override
    public Pattern radiate(double frequencyHz) {
        var pattern = new PatternBuilder(PrincipalPlanes.predicted(frequencyHz, symmetry));
        double size = k * Math.hypot(guide.width, guide.height);
        int steps = 180 * Math.max(2, (int) Math.ceil(size / 16));
        int planes = 18 * (int) Math.ceil(size / 60); // enough for the highest harmonic in φ, and one at 45°
        Complex[] currents = modeCurrents();
        Complex scale = new Complex(0, k / (2 * Math.sqrt(Math.PI)));
        double[] ofX = new double[line.size()];
        double[] ofY = new double[line.size()]; // −f_y: each sine's transform brings a j
        for (int plane = 0; plane <= planes; plane++) {
            double phi = Math.PI / 2 * plane / planes;
            double cosPhi = Math.cos(phi);
            double sinPhi = Math.sin(phi);
            for (int step = 0; step <= steps; step++) {
                double theta = Math.PI * ((double) step / steps);
                double cos = Math.cos(theta);
                guide.project(k * Math.sin(theta) * sinPhi, k * Math.sin(theta) * cosPhi, guide, ofX, ofY);
                double[] sums = new double[4];
                for (int i = 0; i < currents.length; i++) {
                    double radial = ofX[i] * cosPhi - ofY[i] * sinPhi;
                    double around = -ofY[i] * cosPhi - ofX[i] * sinPhi;
                    sums[0] += radial * (voltages.re()[i] + cos * currents[i].getReal());
                    sums[1] += radial * (voltages.im()[i] + cos * currents[i].getImaginary());
                    sums[2] += around * (cos * voltages.re()[i] + currents[i].getReal());
                    sums[3] += around * (cos * voltages.im()[i] + currents[i].getImaginary());
                }
                pattern.add(
                        theta,
                        phi,
                        scale.multiply(new Complex(sums[0], sums[1])),
                        scale.multiply(new Complex(sums[2], sums[3])));
            }
        }
        return pattern.build();
    }

    @Override
    public ComplexMatrix halfSpaceAdmittance(int modes) {
        return RectangularFlange.admittance(guide, modes, k);
    }

    @Override
    public Currents currents() {
        Complex[] electric =
                IntStream.range(0, line.size()).mapToObj(voltages::get).toArray(Complex[]::new);
        Complex[] magnetic = modeCurrents();
        double fastest = guide.modes.getLast().cutoffWavenumber() + k;
        var up = new Quadrature(8 + (int) (fastest * guide.height / 7));
        var across = new Quadrature(8 + (int) (fastest * guide.width / 7));
        var currents = new Currents(k);
        for (int i = 0; i < up.size(); i++) {
            for (int j = 0; j < across.size(); j++) {
                double x = up.node(i) * guide.height / 2;
                double y = across.node(j) * guide.width / 2;
                double area = up.weight(i) * across.weight(j) * guide.height * guide.width / 4;
                Complex[] e = guide.sum(electric, x, y);
                Complex[] h = guide.sum(magnetic, x, y);
                currents.addWithImages(
                        x,
                        y,
                        0,
                        h[0].multiply(-area),
                        h[1].multiply(-area),
                        Complex.ZERO,
                        e[1].multiply(area),
                        e[0].multiply(-area));
            }
        }
        return currents;
    }

    @Override
    public Complex[] field(int modes, double xM, double yM) {
        return guide.sum(IntStream.range(0, modes).mapToObj(voltages::get).toArray(Complex[]::new), xM, yM);
    }
}
