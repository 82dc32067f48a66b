package org.hornbench.study;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Design;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Solution;
import org.hornbench.horn.SolverEstimate;

/**
 * The standard deviations that a budget gives a prediction. Each is half of the largest error that its solver states.
 *
 * @param reflection of |S11|
 * @param efficiency as a fraction of all power
 * @param stated whether the solver states both errors
 */
record PredictionError(double reflection, double efficiency, boolean stated) {
    /** What stands in where a solver states no error: about what the roughest of the methods that ship has shown. */
    private static final double UNSTATED_S11 = 0.1;

    private static final double UNSTATED_EFFICIENCY = 0.05;

    /** @param design with the solver that gave the solution, if that is known */
    static PredictionError of(Solution solution, Optional<Design> design) {
        Optional<Accuracy> accuracy = design.flatMap(known -> known.solver().estimate(known.problem(1)))
                .flatMap(SolverEstimate::accuracy);
        OptionalDouble efficiency = accuracy.map(Accuracy::beamEfficiency).orElse(OptionalDouble.empty());
        // A stated accuracy is that of a converged result. At coarser settings the last refinement shows the error.
        double unsettled = solution.diagnostics()
                .convergence()
                .filter(known -> !known.converged()
                        || design.filter(PredictionError::hasSettings).isPresent())
                .map(Diagnostics.Convergence::s11Change)
                .orElse(0.0);
        return new PredictionError(
                Math.max(accuracy.map(Accuracy::s11).orElse(UNSTATED_S11), unsettled) / 2,
                efficiency.orElse(UNSTATED_EFFICIENCY) / 2,
                efficiency.isPresent());
    }

    private static boolean hasSettings(Design design) {
        return !design.settings().equals(Values.of(design.solver().parameters()));
    }

    /** Returns the warning for a prediction whose errors are not all stated. */
    String warning() {
        return Text.format(
                "The solver does not state all of its errors on this horn, so σ is taken as %s in |S11| and %s"
                        + " points in efficiency. Give your own after ±.",
                Text.number(reflection, 2), Text.number(100 * efficiency, 2));
    }
}
