package org.hornbench.horn.paraboloid.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.osgi.service.component.annotations.Component;

/** The solver of paraboloids. */
@Component
public final class PhysicalOptics implements Solver {
    static final String ID = "physical-optics";
    private static final double MOST_WAVELENGTHS = 500;

    /** The order of the work for each square wavelength of diameter, over all directions of the pattern. */
    private static final double OPERATIONS_PER_SQUARE_WAVELENGTH = 1e5;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of();
    }

    @Override
    public Set<Feature> knownFeatures() {
        return Set.of(Feature.REFLECTOR);
    }

    @Override
    public Set<Feature> addedFeatures(Values settings) {
        return Set.of();
    }

    // It has been compared with no independent code, so it states no accuracy.
    @Override
    public Optional<SolverEstimate> estimate(Problem problem) {
        double across = wavelengthsAcross(suitable(problem), problem);
        return Optional.of(SolverEstimate.ofOperations(
                        problem.frequenciesHz().size() * OPERATIONS_PER_SQUARE_WAVELENGTH * across * across)
                .asInteractive());
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        Dish dish = suitable(problem);
        return Parallel.map(
                "Physical optics",
                problem.frequenciesHz(),
                problem.threads(),
                progress,
                frequency -> new DishSolution(dish, frequency));
    }

    private static Dish suitable(Problem problem) {
        if (!(problem.geometry() instanceof Dish dish)) {
            throw new InputException("Physical optics solves paraboloids only.", "Choose another solver.");
        }
        double across = wavelengthsAcross(dish, problem);
        if (across > MOST_WAVELENGTHS) {
            throw new InputException(
                            Text.format(
                                    "The dish is %.0f wavelengths across, and the limit is %.0f.",
                                    across, MOST_WAVELENGTHS),
                            "Check the units of its size and of the frequency.")
                    .about(Problem.FREQUENCY_KEY);
        }
        return dish;
    }

    private static double wavelengthsAcross(Dish dish, Problem problem) {
        return 2 * dish.radiusM() * Collections.max(problem.frequenciesHz()) / Physics.LIGHT_SPEED;
    }
}
