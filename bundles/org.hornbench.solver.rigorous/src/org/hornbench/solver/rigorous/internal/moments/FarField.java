package org.hornbench.solver.rigorous.internal.moments;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.horn.field.PrincipalPlanes;

/**
 * The far field of solved currents. About the body's middle it is a polynomial in cos θ of a degree near k times the
 * body's half size, so that many samples hold all of it.
 */
public final class FarField implements PrincipalPlanes {
    private final Directions directions;
    private final double[] samples;
    private final double shiftRad;
    private final double power;

    /**
     * Equal steps of θ from 0 to π, which are Chebyshev's points in cos θ.
     *
     * @param weights of Clenshaw and Curtis's rule on twice as many steps, which is exact for a field's square
     */
    record Directions(double[] cosines, double[] weights) {
        /**
         * The spherical waves of sources within a radius a go as j_n(ka). Past n = ka those die away over a width that
         * grows as the cube root of ka, and the series is cut four such widths on, with four more terms for a small
         * body.
         */
        static Directions forSize(double ka) {
            int steps = 4 + (int) (ka + 4 * Math.cbrt(ka));
            double[] cosines = new double[steps + 1];
            Arrays.setAll(cosines, i -> Math.cos(Math.PI * ((double) i / steps)));
            double[] turns = new double[2 * steps];
            Arrays.setAll(turns, i -> Math.cos(Math.PI * i / steps));
            double[] weights = new double[2 * steps + 1];
            for (int i = 0; i < weights.length; i++) {
                double sum = 1;
                for (int n = 1; n <= steps; n++) {
                    sum -= (n == steps ? 1 : 2) * turns[n * i % turns.length] / (4.0 * n * n - 1);
                }
                weights[i] = (i == 0 || i == 2 * steps ? 0.5 : 1) * sum / steps;
            }
            return new Directions(cosines, weights);
        }
    }

    /**
     * Takes the E- and H-plane field in each direction in turn, with real and imaginary parts in turn.
     *
     * @param shiftRad k times the distance from the middle to the aperture
     */
    FarField(Directions directions, double[] samples, double shiftRad) {
        this.directions = directions;
        this.samples = samples;
        this.shiftRad = shiftRad;
        power = integral();
    }

    @Override
    public Complex[] at(double thetaRad) {
        double cos = Math.cos(thetaRad);
        double[] field = interpolated(cos);
        double re = Math.cos(shiftRad * cos);
        double im = -Math.sin(shiftRad * cos);
        return new Complex[] {
            new Complex(re * field[0] - im * field[1], re * field[1] + im * field[0]),
            new Complex(re * field[2] - im * field[3], re * field[3] + im * field[2])
        };
    }

    // The barycentric formula for Chebyshev's points.
    private double[] interpolated(double cos) {
        double[] cosines = directions.cosines;
        double eRe = 0;
        double eIm = 0;
        double hRe = 0;
        double hIm = 0;
        double sum = 0;
        double sign = 1;
        for (int i = 0; i < cosines.length; i++, sign = -sign) {
            double weight = (i == 0 || i == cosines.length - 1 ? sign / 2 : sign)
                    / (cos == cosines[i] ? 1e-100 : cos - cosines[i]);
            eRe += weight * samples[4 * i];
            eIm += weight * samples[4 * i + 1];
            hRe += weight * samples[4 * i + 2];
            hIm += weight * samples[4 * i + 3];
            sum += weight;
        }
        return new double[] {eRe / sum, eIm / sum, hRe / sum, hIm / sum};
    }

    /** Returns the share of the incident power that it carries. */
    public double power() {
        return power;
    }

    private double integral() {
        double[] weights = directions.weights;
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            double[] field = i % 2 == 0
                    ? Arrays.copyOfRange(samples, 2 * i, 2 * i + 4)
                    : interpolated(Math.cos(Math.PI * i / (weights.length - 1)));
            sum += weights[i] * (field[0] * field[0] + field[1] * field[1] + field[2] * field[2] + field[3] * field[3]);
        }
        return sum / 4;
    }
}
