package org.hornbench.solver.modematching.internal;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Problem;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.numerics.DenseAlgebra;
import org.osgi.service.component.annotations.Component;

/** The solver service. */
@Component
public final class ModeMatching implements Solver {
    static final CountParameter MODES = CountParameter.of(
                    "modes",
                    1,
                    10_000_000,
                    "TE and TM modes in the widest section. Unless given, the solver converges.")
            .optional();
    static final QuantityParameter STEP = QuantityParameter.of(
                    "step",
                    Dimension.LENGTH,
                    1e-7,
                    100,
                    "The longest step of the staircase that stands for a sloping wall.")
            .optional();
    static final QuantityParameter TOLERANCE = QuantityParameter.of(
                    "tolerance", Dimension.NUMBER, 1e-6, 0.1, "The change in S11 at which refinement stops.")
            .withDefault(5e-4);
    static final ChoiceParameter ALGEBRA =
            new ChoiceParameter("algebra", "OpenBLAS where it loads, or pure Java.", List.of("fastest", "java"));

    static final ChoiceParameter BACK = new ChoiceParameter(
            "back",
            "What radiates past 90°: the rim's diffraction, or the aperture's fields.",
            List.of("rim", "aperture"));

    static final ChoiceParameter SWEEP = new ChoiceParameter(
            "sweep",
            "Whether a long sweep is interpolated between solved frequencies, or solved at each.",
            List.of("interpolated", "exact"));

    @Override
    public String id() {
        return "mode-matching";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODES, STEP, TOLERANCE, BACK, SWEEP, ALGEBRA);
    }

    @Override
    public void load(Values settings) {
        algebra(settings);
    }

    static DenseAlgebra algebra(Values settings) {
        return settings.get(ALGEBRA).equals("java") ? DenseAlgebra.pureJava() : DenseAlgebra.fastest();
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        if (!(problem.geometry() instanceof CircularProfile || problem.geometry() instanceof RectangularProfile)) {
            throw new InputException("Mode matching cannot represent this kind of horn.", "Choose another solver.");
        }
        return new Run(problem, progress).solve();
    }
}
