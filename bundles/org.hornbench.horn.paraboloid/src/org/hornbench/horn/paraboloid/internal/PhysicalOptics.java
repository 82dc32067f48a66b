package org.hornbench.horn.paraboloid.internal;

import java.util.Collections;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.osgi.service.component.annotations.Component;

/** The solver of paraboloids. */
@Component
public final class PhysicalOptics implements Solver {
    static final String ID = "physical-optics";
    private static final double MOST_WAVELENGTHS = 500;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        if (!(problem.geometry() instanceof Dish dish)) {
            throw new InputException("Physical optics solves paraboloids only.", "Choose another solver.");
        }
        double across = 2 * dish.radiusM() * Collections.max(problem.frequenciesHz()) / Physics.LIGHT_SPEED;
        if (across > MOST_WAVELENGTHS) {
            throw new InputException(
                            Text.format(
                                    "The dish is %.0f wavelengths across, and the limit is %.0f.",
                                    across, MOST_WAVELENGTHS),
                            "Check the units of its size and of the frequency.")
                    .about(Problem.FREQUENCY_KEY);
        }
        return Parallel.map(
                "Physical optics",
                problem.frequenciesHz(),
                problem.threads(),
                progress,
                frequency -> new DishSolution(dish, frequency));
    }
}
