package org.hornbench.solver.rigorous.internal.moments;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Contour;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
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

    /** Against an independent moment method on the reference horns; see docs/validation.md. */
    private static final Accuracy ACCURACY =
            Accuracy.of(0.0001, Math.toRadians(0.016)).withDirectivityDb(0.003).withBeamEfficiency(0.00025);

    private static final double BEAMWIDTH_TOLERANCE = 0.02;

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
    public Set<Feature> knownFeatures() {
        return Set.of(Feature.CIRCULAR_WALLS, Feature.UNDERCUT);
    }

    @Override
    public Set<Feature> addedFeatures(Values settings) {
        return Set.of();
    }

    @Override
    public Optional<SolverEstimate> estimate(Problem problem) {
        requireSuitable(problem.geometry());
        return Optional.of(SolverEstimate.ofOperations(operations(problem)).withAccuracy(ACCURACY));
    }

    /** Returns the work of the first level, as if all frequencies were the highest. */
    private static double operations(Problem problem) {
        double unknowns =
                DegreeRefinement.unknowns(Contour.closed(problem.geometry()), Collections.max(problem.frequenciesHz()));
        double factorisations = 2.0 * problem.frequenciesHz().size(); // a fine and a coarse one, each 8 n³/3
        return factorisations * 8 / 3 * Math.pow(unknowns, 3);
    }

    @Override
    public Values settingsForBeamwidth(Values settings) {
        return settings.with(TOLERANCE, BEAMWIDTH_TOLERANCE);
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        requireSuitable(problem.geometry());
        var run = new DegreeRefinement(problem, progress);
        progress.expect(operations(problem) / run.atOnce);
        return Parallel.map("Full wave", problem.frequenciesHz(), run.atOnce, progress, run::solve);
    }

    private void requireSuitable(Geometry geometry) {
        Feature.requireKnown(this, geometry);
        if (!geometry.round() || geometry.feedMode().isEmpty()) {
            throw new InputException(
                    "The full-wave solver takes only circular horns that a guide feeds.", "Choose another solver.");
        }
    }
}
