package org.hornbench.solver.gtd.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Problem;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.numerics.DenseAlgebra;
import org.osgi.service.component.annotations.Component;

/** The solver service. */
@Component
public final class Gtd implements Solver {
    static final CountParameter ORDER = CountParameter.of(
                    "order", 1, 50, "The most diffractions along a ray. Unless given, the edges are solved together.")
            .optional();
    static final ChoiceParameter TRANSVERSE = new ChoiceParameter(
            "transverse",
            "Whether the E-plane allows for the field's variation across the H-plane, or is the report's"
                    + " plain TEM wave.",
            List.of("corrected", "ignored"));

    @Override
    public String id() {
        return "gtd";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER, TRANSVERSE);
    }

    @Override
    public void load(Values settings) {
        DenseAlgebra.fastest();
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        if (!(problem.geometry() instanceof CircularProfile || problem.geometry() instanceof RectangularProfile)) {
            throw new InputException("GTD cannot represent this kind of antenna.", "Choose another solver.");
        }
        return Parallel.map(
                "Rays",
                problem.frequenciesHz(),
                problem.threads(),
                progress,
                frequency -> new RaySolution(problem, frequency));
    }
}
