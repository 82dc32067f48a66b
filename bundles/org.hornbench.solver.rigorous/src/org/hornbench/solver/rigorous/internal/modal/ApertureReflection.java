package org.hornbench.solver.rigorous.internal.modal;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.numerics.DenseAlgebra;

/**
 * Estimates what the matched aperture leaves out of S11, by opening the same aperture through a flange into free space.
 * With V the modes' voltages, y their admittances and Y those of the half space, reciprocity gives
 *
 * <pre>ΔS11 = −½ Vᵀ (Y − y) V′, where (Y + y) V′ = 2 y V</pre>
 *
 * This holds the rim's own reflection, that of modes near their cut-off, and the false one of the bend from a flare
 * into the matched guide. It leaves out a second bounce inside the horn, and a real rim is no flange, so it is good
 * enough for a warning but not for a correction.
 */
final class ApertureReflection {
    /** The true error has been up to 1.9 times the estimate, so below this it is within the solver's stated 0.05. */
    private static final double NOTABLE = 0.025;

    /** The bounds on the error that a warning may name. It names the first that is over twice the estimate. */
    private static final double[] BOUNDS = {0.1, 0.2};

    private static final double SAFETY = 2;

    /** A mode that is cut off above so many times the frequency hardly feels what lies beyond the aperture. */
    private static final double HIGHEST_CUTOFF = 2;

    private static final int FEWEST_MODES = 4;

    private ApertureReflection() {}

    /** Returns the estimate of the true S11 less that with a matched aperture. */
    static Complex estimate(Aperture aperture, double frequencyHz, DenseAlgebra algebra) {
        ModalLines line = aperture.line();
        int modes = Math.min(FEWEST_MODES, line.size());
        while (modes < line.size() && aperture.mode(modes).cutoffHz() < HIGHEST_CUTOFF * frequencyHz) {
            modes++;
        }
        Complex[] currents = aperture.modeCurrents();
        ComplexMatrix system = aperture.halfSpaceAdmittance(modes);
        var opened = new ComplexMatrix(modes, 1);
        for (int i = 0; i < modes; i++) {
            system.add(i, i, line.y(i).getReal(), line.y(i).getImaginary());
            opened.add(i, 0, 2 * currents[i].getReal(), 2 * currents[i].getImaginary());
        }
        algebra.solve(system, opened);
        Complex change = Complex.ZERO; // (Y − y) V′ = 2 y (V − V′), so the sum is that of y V (V′ − V)
        for (int i = 0; i < modes; i++) {
            change = change.add(currents[i].multiply(
                    opened.get(i, 0).subtract(aperture.voltages().get(i))));
        }
        return change;
    }

    /** Returns the warning that an estimate calls for. It has few wordings, so that a sweep can state each once. */
    static Optional<String> warning(Complex estimate, boolean round) {
        if (estimate.abs() < NOTABLE) {
            return Optional.empty();
        }
        OptionalDouble bound = Arrays.stream(BOUNDS)
                .filter(each -> SAFETY * estimate.abs() < each)
                .findFirst();
        double error = bound.orElse(BOUNDS[BOUNDS.length - 1]);
        String sizes = bound.isPresent()
                ? "up to %.1f, and a low VSWR by about %.1f. "
                : "%.1f or more, and the VSWR by %.1f or more. ";
        return Optional.of("This aperture reflects, but mode matching takes it as matched. S11 can be out by "
                + Text.format(sizes, error, 2 * error)
                + "The solver " + (round ? "hybrid" : "full-wave") + " includes that reflection.");
    }
}
