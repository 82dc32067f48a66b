package org.hornbench.solver.rigorous.internal.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.horn.WallPoint;
import org.hornbench.numerics.Bessel;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.numerics.Quadrature;

/**
 * The port. A sheet of current across the feed guide has the shape of each mode in turn, and so gives the guide's
 * impedance matrix there. The short behind it is then exchanged for a matched guide, as circuit theory allows.
 *
 * @param junction where the sheet meets the wall
 * @param behindM from there to the short
 * @param modes those that propagate, and any that reach from the throat to the short and back
 */
record WaveguidePort(WallPoint junction, double behindM, List<CircularMode> modes, double k) {
    private static final int MOST_EVANESCENT = 6;
    private static final int PLACES = 40;

    /** An evanescent mode that falls by this much along the feed returns from the short 87 dB down, and is left out. */
    private static final double NEGLIGIBLE_NEPERS = 5;

    /** Takes a contour whose second side is the feed's wall. The sheet stands where no mode has a null. */
    static WaveguidePort of(List<WallPoint> contour, double k) {
        WallPoint back = contour.get(1);
        double length = contour.get(2).zM() - back.zM();
        List<CircularMode> modes = new ArrayList<>();
        for (int i = 0, evanescent = 0; evanescent < MOST_EVANESCENT; i++) {
            var mode = new CircularMode(i % 2 == 0 ? ModeKind.TE : ModeKind.TM, 1, i / 2 + 1, back.rM());
            evanescent += mode.cutoffWavenumber() > k ? 1 : 0;
            if (gamma(mode, k).getReal() * length < NEGLIGIBLE_NEPERS) {
                modes.add(mode);
            }
        }
        ToDoubleFunction<Double> merit =
                behind -> (back.zM() + behind > 0 ? 0.3 : 1) * Math.min(0.9, weakestStandingWave(modes, k, behind));
        double behind = Collections.max(
                IntStream.range(2, PLACES - 1)
                        .mapToObj(i -> length * (i + 0.37) / PLACES)
                        .toList(),
                Comparator.comparingDouble(merit));
        return new WaveguidePort(new WallPoint(back.zM() + behind, back.rM()), behind, List.copyOf(modes), k);
    }

    /** Returns the least |sin βd| of the propagating modes, at a distance d from the short. */
    private static double weakestStandingWave(List<CircularMode> modes, double k, double distanceM) {
        return modes.stream()
                .filter(mode -> mode.cutoffWavenumber() < k)
                .mapToDouble(mode -> gamma(mode, k).multiply(distanceM).sinh().abs())
                .min()
                .orElseThrow();
    }

    private static Complex gamma(CircularMode mode, double k) {
        double rate = Math.max(1e-4 * k, Math.sqrt(Math.abs(k * k - Math.pow(mode.cutoffWavenumber(), 2))));
        return mode.cutoffWavenumber() < k ? new Complex(0, rate) : new Complex(rate);
    }

    private Complex admittance(int index) {
        Complex ratio = gamma(modes.get(index), k).divide(new Complex(0, k));
        return modes.get(index).kind() == ModeKind.TE ? ratio : ratio.reciprocal();
    }

    /** Returns the contour with corners at the sheet and at z = 0, from where loss is counted. */
    List<WallPoint> withPortCorners(List<WallPoint> contour) {
        List<WallPoint> withPortCorners = new ArrayList<>(contour);
        if (Math.min(-junction.zM(), contour.get(2).zM()) > 0.02 * junction.rM()) {
            withPortCorners.add(2, new WallPoint(0, junction.rM()));
        }
        withPortCorners.add(2, junction);
        return withPortCorners;
    }

    private int degree() {
        return 5 + (int) modes.getLast().root();
    }

    Element sheet(int firstUnknown) {
        return new Element(
                new WallPoint(junction.zM(), 0),
                junction,
                false,
                false,
                degree(),
                IntStream.rangeClosed(0, 2 * degree())
                        .map(i -> i == 0 ? -1 : firstUnknown + i - 1)
                        .toArray());
    }

    /** Returns a normalised mode in the sheet's unknowns, which are the Legendre series of d(r e_r)/du and of a e_φ. */
    double[] shape(int index) {
        CircularMode mode = modes.get(index);
        Quadrature rule = GaussRules.of(degree() + 4);
        double[] series = new double[2 * degree()];
        double power = 0;
        for (int i = 0; i < rule.size(); i++) {
            double u = rule.node(i);
            double x = mode.root() * u;
            double[] j = Bessel.upTo(2, x);
            double ratio = (j[0] + j[2]) / 2;
            double slope = (j[0] - j[2]) / 2;
            boolean te = mode.kind() == ModeKind.TE;
            power += Math.PI * rule.weight(i) * u * (ratio * ratio + slope * slope);
            double before = 0;
            double legendre = 1;
            for (int n = 0; n < degree(); n++) {
                series[2 * n] += (2 * n + 1) * rule.weight(i) * legendre * (te ? slope : ratio - x * j[1]);
                series[2 * n + 1] -= (2 * n + 1) * rule.weight(i) * legendre * (te ? slope : ratio);
                double next = ((2 * n + 1) * (2 * u - 1) * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
        double scale = 1 / Math.sqrt(power);
        return Arrays.stream(series).map(term -> scale * term).toArray();
    }

    /**
     * What makes the sheet act as a matched source of unit power.
     *
     * @param currents of each mode on the sheet
     * @param reflected the share of the power that returns, in all modes
     */
    record Excitation(Complex[] currents, Complex s11, double reflected) {}

    /** With V = −Z I and the short's admittance y coth γd, solves [(y − y coth γd) Z + 1] I = −2√y a. */
    Excitation excitation(Complex[][] impedance) {
        int size = modes.size();
        var system = new ComplexMatrix(size, size);
        var known = new ComplexMatrix(size, 1);
        for (int row = 0; row < size; row++) {
            Complex excess = admittance(row)
                    .multiply(Complex.ONE.subtract(
                            gamma(modes.get(row), k).multiply(behindM).tanh().reciprocal()));
            for (int column = 0; column < size; column++) {
                Complex entry = excess.multiply(impedance[row][column]).add(row == column ? 1 : 0);
                system.add(row, column, entry.getReal(), entry.getImaginary());
            }
        }
        Complex incident = gamma(modes.getFirst(), k).multiply(-junction.zM()).exp();
        Complex source = incident.multiply(admittance(0).sqrt()).multiply(-2);
        known.add(0, 0, source.getReal(), source.getImaginary());
        DenseAlgebra.fastest().solve(system, known);
        Complex[] currents =
                IntStream.range(0, size).mapToObj(i -> known.get(i, 0)).toArray(Complex[]::new);
        List<Complex> waves = IntStream.range(0, size)
                .filter(row -> modes.get(row).cutoffWavenumber() < k)
                .mapToObj(row -> IntStream.range(0, size)
                        .mapToObj(i -> impedance[row][i].multiply(currents[i]))
                        .reduce(Complex.ZERO, Complex::subtract)
                        .multiply(admittance(row).sqrt())
                        .subtract(row == 0 ? incident : Complex.ZERO))
                .toList();
        return new Excitation(
                currents,
                waves.getFirst().multiply(incident),
                waves.stream().mapToDouble(wave -> Math.pow(wave.abs(), 2)).sum());
    }
}
