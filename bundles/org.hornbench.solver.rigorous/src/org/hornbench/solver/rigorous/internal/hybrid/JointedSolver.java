package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.surface.SurfaceSolve;

/** What the two solvers with a joint share. */
abstract class JointedSolver implements Solver {
    static final QuantityParameter TOLERANCE = QuantityParameter.of(
                    "tolerance",
                    Dimension.NUMBER,
                    1e-5,
                    0.1,
                    "The change in S11 from one degree lower at which refinement"
                            + " stops. The error is several times smaller.")
            .withDefault(0.003);
    static final ChoiceParameter SWEEP = new ChoiceParameter(
            "sweep",
            "Whether a long sweep is interpolated between solved frequencies, or solved at each.",
            List.of("interpolated", "exact"));

    private static final double SEARCH_TOLERANCE = 0.02;

    /** Of horns that are not round, against the converged solution; see docs/validation.md. */
    private static final Accuracy IN_SPACE =
            Accuracy.of(0.002, Math.toRadians(0.08)).withDirectivityDb(0.02).withBeamEfficiency(0.001);

    final ExteriorStore store = new ExteriorStore();
    private final Method method;
    private final Accuracy accuracy;

    JointedSolver(Method method, Accuracy accuracy) {
        this.method = method;
        this.accuracy = accuracy;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(TOLERANCE, SWEEP);
    }

    @Override
    public void load(Values settings) {
        DenseAlgebra.fastest();
    }

    @Override
    public Set<Feature> knownFeatures() {
        return Set.of(Feature.CIRCULAR_WALLS, Feature.RECTANGULAR_WALLS, Feature.UNDERCUT, Feature.SURFACE);
    }

    @Override
    public Set<Feature> addedFeatures(Values settings) {
        return Set.of();
    }

    @Override
    public Optional<SolverEstimate> estimate(Problem problem) {
        // With one joint the two do the same work, and the general one is then to be chosen.
        double tieBreak = method == Method.FULL_WAVE ? 1.01 : 1;
        return Optional.of(
                isOfRevolution(problem)
                        ? SolverEstimate.ofOperations(tieBreak * new JointedSolve(problem, method, store).operations())
                                .withAccuracy(accuracy)
                        : SolverEstimate.ofOperations(inSpace(problem).operations() / tieBreak)
                                .withAccuracy(IN_SPACE));
    }

    @Override
    public Values settingsForSearch(Values settings) {
        return settings.withUnlessGiven(TOLERANCE, SEARCH_TOLERANCE);
    }

    @Override
    public Values settingsForBeamwidth(Values settings) {
        return settings.with(TOLERANCE, SEARCH_TOLERANCE);
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        return isOfRevolution(problem)
                ? new JointedSolve(problem, method, store).solve(progress)
                : inSpace(problem).solve(progress);
    }

    private boolean isOfRevolution(Problem problem) {
        Geometry geometry = problem.geometry();
        Feature.requireKnown(this, geometry);
        if (geometry.feedMode().isEmpty()) {
            throw new InputException(
                    method.subject + " takes only horns that a guide feeds.", "Choose another solver.");
        }
        return geometry.round() && geometry.surface().isEmpty();
    }

    private SurfaceSolve inSpace(Problem problem) {
        return new SurfaceSolve(
                problem,
                problem.settings().get(TOLERANCE),
                problem.settings().get(SWEEP).equals("exact"),
                method == Method.HYBRID ? List.of(Checks.ONLY_THE_FEED) : List.of());
    }
}
