package org.hornbench.solver.rigorous.internal.modal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Problem;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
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

    /**
     * Against full-wave codes; see docs/validation.md. S11 is the bound past which {@link ApertureReflection} warns,
     * and the rest are from the reference horns.
     */
    private static final Accuracy CIRCULAR =
            Accuracy.of(0.05, Math.toRadians(1.2)).withDirectivityDb(0.27).withBeamEfficiency(0.017);

    private static final Accuracy RECTANGULAR =
            Accuracy.of(0.05, Math.toRadians(1.4)).withDirectivityDb(0.3).withBeamEfficiency(0.008);

    private static final double SEARCH_TOLERANCE = 0.01;
    private static final double BEAMWIDTH_TOLERANCE = 0.02;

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
    public Set<Feature> knownFeatures() {
        return Set.of(Feature.CIRCULAR_WALLS, Feature.RECTANGULAR_WALLS);
    }

    @Override
    public Set<Feature> addedFeatures(Values settings) {
        return Set.of();
    }

    @Override
    public Optional<SolverEstimate> estimate(Problem problem) {
        Geometry geometry = problem.geometry();
        requireSuitable(geometry);
        double k = Physics.wavenumber(Collections.max(problem.frequenciesHz()));
        var levels = new RefinementLevels(
                geometry, problem.settings().find(MODES), problem.settings().find(STEP));
        SolverEstimate estimate = SolverEstimate.ofOperations(
                        problem.frequenciesHz().size() * levels.operations(k))
                .asInteractive();
        if (geometry instanceof CircularProfile profile
                && !profile.approximation().isEmpty()) {
            return Optional.of(estimate); // the wall that it solves is not the true one, so no accuracy is known
        }
        return Optional.of(estimate.withAccuracy(geometry.round() ? CIRCULAR : RECTANGULAR));
    }

    @Override
    public Values settingsForSearch(Values settings) {
        return settings.withUnlessGiven(TOLERANCE, SEARCH_TOLERANCE);
    }

    @Override
    public Values settingsForBeamwidth(Values settings) {
        return settings.with(TOLERANCE, BEAMWIDTH_TOLERANCE);
    }

    @Override
    public Values settingsForExactSweep(Values settings) {
        return settings.with(SWEEP, "exact");
    }

    @Override
    public Optional<Parameter<?>> modeCountSetting() {
        return Optional.of(MODES);
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        requireSuitable(problem.geometry());
        return new AdaptiveSolve(problem, progress).solve();
    }

    private void requireSuitable(Geometry geometry) {
        Feature.requireKnown(this, geometry);
        if (!(geometry instanceof CircularProfile
                || geometry instanceof RectangularProfile
                || geometry instanceof Loft)) {
            throw new InputException("Mode matching cannot represent this kind of horn.", "Choose another solver.");
        }
    }
}
