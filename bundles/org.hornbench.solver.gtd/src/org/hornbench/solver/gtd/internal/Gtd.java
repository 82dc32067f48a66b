package org.hornbench.solver.gtd.internal;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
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
public final class Gtd implements Solver {
    static final CountParameter ORDER = CountParameter.of(
                    "order", 1, 50, "The most diffractions along a ray. Unless given, the edges are solved together.")
            .optional();
    static final ChoiceParameter TRANSVERSE = new ChoiceParameter(
            "transverse",
            "Whether the E-plane allows for the field's variation across the H-plane, or is the report's"
                    + " plain TEM wave.",
            List.of("corrected", "ignored"));

    /** Against full-wave codes on the smooth reference horns; see docs/validation.md. */
    private static final Accuracy CONICAL =
            Accuracy.of(0.09, Math.toRadians(0.95)).withDirectivityDb(0.31).withBeamEfficiency(0.048);

    private static final Accuracy PYRAMIDAL =
            Accuracy.of(0.06, Math.toRadians(2)).withDirectivityDb(0.45).withBeamEfficiency(0.028);

    /** The order of the work for each corner and each radian of the rim: some hundred rays, with Fresnel integrals. */
    private static final double OPERATIONS_PER_RADIAN = 1e5;

    /**
     * The largest sizes, in wavelengths, at which one frequency takes under a minute. The pattern's work grows as the
     * square of a round aperture's size and the cube of a rectangular one's, and the wall loss's as the flare's length.
     */
    private static final int WIDEST_ROUND = 300;

    private static final int WIDEST_RECTANGULAR = 60;
    private static final int LONGEST_FLARE = 500;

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
        requireSuitable(problem);
        double k = Physics.wavenumber(Collections.max(problem.frequenciesHz()));
        double each = OPERATIONS_PER_RADIAN * PlaneProblems.corners(geometry, k) * k * geometry.farthestRimM();
        SolverEstimate estimate = SolverEstimate.ofOperations(
                        problem.frequenciesHz().size() * each)
                .asInteractive();
        if (geometry instanceof CircularProfile profile
                && !profile.approximation().isEmpty()) {
            return Optional.of(estimate); // the wall that it traces is not the true one, so no accuracy is known
        }
        return Optional.of(estimate.withAccuracy(geometry.round() ? CONICAL : PYRAMIDAL));
    }

    @Override
    public boolean tracesRays() {
        return true;
    }

    @Override
    public List<Solution> solve(Problem problem, Progress progress) {
        requireSuitable(problem);
        return Parallel.map(
                "Rays",
                problem.frequenciesHz(),
                problem.threads(),
                progress,
                frequency -> new RaySolution(problem, frequency));
    }

    private void requireSuitable(Problem problem) {
        Geometry geometry = problem.geometry();
        Feature.requireKnown(this, geometry);
        if (!(geometry instanceof CircularProfile
                || geometry instanceof RectangularProfile
                || geometry instanceof Loft)) {
            throw new InputException("GTD cannot represent this kind of antenna.", "Choose another solver.");
        }
        double wavelengthM = Physics.LIGHT_SPEED / Collections.max(problem.frequenciesHz());
        requireWithin(
                "aperture",
                2 * geometry.farthestRimM() / wavelengthM,
                geometry.round() ? "across" : "from corner to corner",
                geometry.round() ? WIDEST_ROUND : WIDEST_RECTANGULAR);
        double throatM = PlaneProblems.throatM(geometry); // no ray is traced along the feed
        requireWithin("flare", (geometry.wall().getLast().zM() - throatM) / wavelengthM, "long", LONGEST_FLARE);
    }

    private static void requireWithin(String part, double wavelengths, String direction, int most) {
        if (wavelengths > most) {
            throw new InputException(
                            Text.format(
                                    "The %s is %.0f wavelengths %s, and the limit of GTD is %d.",
                                    part, Math.ceil(wavelengths), direction, most),
                            "Check the units of the dimensions and frequency.")
                    .about(Problem.FREQUENCY_KEY);
        }
    }
}
