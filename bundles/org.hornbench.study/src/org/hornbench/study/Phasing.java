package org.hornbench.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.horn.Design;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.ApertureCurve;

/** Finds the length of flare or cylinder at which a dual-mode horn's two modes reach its aperture in phase. */
public final class Phasing {
    private static final int STEPS = 10;

    /** Each step of the search changes the length by this factor. */
    private static final double STRIDE = 1.06;

    private Phasing() {}

    /**
     * Returns the design with the nearest such length, by {@link Solvers#forRepeats}, at its middle frequency.
     *
     * @throws InputException if it has no step, or no length within a factor of 1.8 serves
     */
    public static Design of(Design design, Progress progress) {
        DimensionRoles roles = design.type().dimensionRoles();
        if (roles.step().isEmpty() && roles.phasing().isEmpty()) {
            throw new InputException(
                    "The horn has no step, and so no second mode to bring into phase.", "Give a dual-mode design.");
        }
        List<WallPoint> wall = design.geometry().wall();
        double length = wall.getLast().zM() - wall.get(wall.size() - 2).zM();
        Design solved = Solvers.forRepeats(design);
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator lag = steps -> known.computeIfAbsent(
                steps, same -> lag(withLength(solved, length * Math.pow(STRIDE, steps)), progress));
        for (int i = 0; i < 2 * STEPS; i++) {
            progress.report("Flare lengths", i, 2 * STEPS);
            int from = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
            if (lag.applyAsDouble(from) * lag.applyAsDouble(from + 1) <= 0
                    && Math.abs(lag.applyAsDouble(from) - lag.applyAsDouble(from + 1)) < Math.PI) {
                progress.report("Flare lengths", 1, 1);
                return withLength(
                        design,
                        length * Math.pow(STRIDE, new BrentSolver(2e-3).solve(50, lag::applyAsDouble, from, from + 1)));
            }
        }
        throw new InputException(
                "No " + (roles.phasing().isEmpty() ? "flare" : "cylinder")
                        + " near this one's length brings the modes into phase.",
                "Check that the horn launches the second mode, or start from a horn that the design command proposes.");
    }

    private static Design withLength(Design design, double metres) {
        return design.withDimensions(design.type()
                .dimensionRoles()
                .phasing()
                .map(length -> Flare.propose(design.dimensions().without(length.key()), length, metres))
                .orElseGet(() -> Flare.withLength(design.type(), design.dimensions(), metres)));
    }

    // With the flare's own curvature taken out, the E-plane field is a + b cos(πx/rim). This is the phase of b/a.
    private static double lag(Design design, Progress progress) {
        Geometry geometry = design.geometry();
        double frequency = Rework.centreHz(design);
        Solution solution = design.solver()
                .solve(design.withFrequenciesHz(List.of(frequency)).problem(1), progress.quiet())
                .getFirst();
        ApertureCurve field = ApertureCurve.predicted(solution, geometry, 0)
                .orElseThrow(() -> new InputException("The solver gives no aperture field.", "Choose another solver."));
        ApertureCurve sphere = ApertureCurve.ideal(geometry, frequency, 0);
        boolean flared = design.type().dimensionRoles().phasing().isEmpty();
        Complex even = Complex.ZERO;
        Complex tapered = Complex.ZERO;
        for (int i = 0; i < field.positionsM().length; i++) {
            Complex flat = ComplexUtils.polar2Complex(
                    field.amplitudes()[i], field.phasesRad()[i] - (flared ? sphere.phasesRad()[i] : 0));
            even = even.add(flat);
            tapered = tapered.add(flat.multiply(Math.cos(Math.PI * field.positionsM()[i] / geometry.rimM(0))));
        }
        return tapered.divide(even).getArgument();
    }
}
