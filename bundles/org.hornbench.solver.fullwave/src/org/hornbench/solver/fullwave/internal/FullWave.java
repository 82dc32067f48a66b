package org.hornbench.solver.fullwave.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.numerics.DenseAlgebra;
import org.osgi.service.component.annotations.Component;

/** The solver service. */
@Component
public final class FullWave implements Solver {
    static final QuantityParameter TOLERANCE = QuantityParameter.of(
                    "tolerance",
                    Dimension.NUMBER,
                    1e-5,
                    0.1,
                    "The change in S11 from one degree lower at which refinement stops. The error is several"
                            + " times smaller.")
            .withDefault(0.003);

    @Override
    public String id() {
        return "full-wave";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOLERANCE);
    }

    @Override
    public void load(Values settings) {
        DenseAlgebra.fastest();
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        if (!problem.geometry().round() || problem.geometry().feedMode().isEmpty()) {
            throw new InputException(
                    "The full-wave solver takes only circular horns that a guide feeds.", "Choose another solver.");
        }
        var run = new Run(problem, progress);
        return Parallel.map("Full wave", problem.frequenciesHz(), run.atOnce, progress, run::solve);
    }
}
