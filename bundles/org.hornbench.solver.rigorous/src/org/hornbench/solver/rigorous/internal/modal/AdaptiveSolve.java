package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.hornbench.core.Lazy;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.RimDiffraction;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.WallHeat;

/** One problem being solved by mode matching alone, with its aperture matched. Threads share it. */
final class AdaptiveSolve {
    private static final double BALANCE_TOLERANCE = 1e-5;

    /** Fields are kept, so that loss is only worked out if it is wanted, while they take no more than about this. */
    private static final double MOST_KEPT_BYTES = Runtime.getRuntime().maxMemory() / 12.0;

    private static final double COMPLEX_BYTES = 2 * Double.BYTES;

    private final Problem problem;
    private final Progress progress;
    private final DenseAlgebra algebra;
    private final RefinementLevels levels;

    private final PatternLimits patternLimits;
    private final boolean fixed;
    private final Map<RefinementLevels.Refinement, Map<String, Integer>> sizes = new ConcurrentHashMap<>();
    private final Map<RefinementLevels.Refinement, Double> highestHz = new ConcurrentHashMap<>();

    /** Refuses at once a problem whose highest frequency would not fit. */
    AdaptiveSolve(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        Values settings = problem.settings();
        algebra = ModeMatching.algebra(settings);
        patternLimits = PatternLimits.of(problem.geometry());
        fixed = settings.find(ModeMatching.MODES).isPresent();
        levels = new RefinementLevels(
                problem.geometry(), settings.find(ModeMatching.MODES), settings.find(ModeMatching.STEP));
        double k = Physics.wavenumber(Collections.max(problem.frequenciesHz()));
        Discretisation discretisation = levels.refinement(k, ModeRefinement.leastLevel(fixed)).discretisation;
        if (!discretisation.fits()) {
            throw MemoryBudget.tooLarge(
                            discretisation.bytes(),
                            Text.format(
                                    "%d sections of up to %d TE and TM modes (%d at most)",
                                    discretisation.sections().size(), discretisation.mostPairs(), ModeTable.MOST_PAIRS),
                            fixed ? "ask for fewer modes" : "try gtd on a smooth horn")
                    .about(fixed ? ModeMatching.MODES.key() : Problem.FREQUENCY_KEY);
        }
    }

    List<Solution> solve() {
        Values values = problem.settings();
        var settings = new ModeRefinement.Settings(
                "Mode matching",
                fixed ? OptionalDouble.empty() : OptionalDouble.of(values.get(ModeMatching.TOLERANCE)),
                values.get(ModeMatching.SWEEP).equals("exact"),
                algebra,
                problem.threads(),
                Double.POSITIVE_INFINITY);
        return new ModeRefinement(levels, settings, hertz -> Optional.empty(), progress)
                .solve(problem.frequenciesHz(), this::solution);
    }

    private Solution solution(ModeRefinement.Settled settled) {
        Response response = settled.response();
        Optional<Diagnostics.Convergence> convergence = settled.convergence();
        double frequencyHz = response.frequencyHz();
        Aperture aperture = response.aperture();
        double balance = response.balance();
        if (!(Math.abs(balance - 1) < 100 * BALANCE_TOLERANCE)) {
            throw new ArithmeticException(
                    "Mode matching lost its accuracy at " + Dimension.FREQUENCY.format(frequencyHz)
                            + ": the power balance is " + balance + ". Move the frequency or a dimension slightly.");
        }
        RefinementLevels.Refinement refinement = settled.refinement();
        var lossDb = new Lazy<>(() -> lossDb(response, refinement));
        int sections = refinement.discretisation.sections().size();
        double keptBytes = problem.frequenciesHz().size()
                * COMPLEX_BYTES
                * sections
                * refinement.discretisation.modes(sections - 1);
        if (!response.interpolated() && keptBytes > MOST_KEPT_BYTES) {
            lossDb.get(); // so that a long sweep keeps no fields
        }
        List<String> warnings = warnings(response, refinement);
        if (problem.geometry() instanceof CircularProfile profile
                && !profile.approximation().isEmpty()) {
            warnings.add(profile.approximation());
        }
        if (Math.abs(balance - 1) > BALANCE_TOLERANCE) {
            warnings.add("Rounding has upset the power balance by more than 1e-5.");
        }
        if (convergence.filter(known -> !known.converged()).isPresent()) {
            warnings.add(
                    "Mode matching reached its largest size before it converged. The last change is in the result.");
        }
        var diagnostics = new Diagnostics(
                sizes.computeIfAbsent(refinement, same -> refinement.discretisation.describe()),
                convergence,
                OptionalDouble.of(balance),
                ModalSolution.hasRim(problem) ? RimDiffraction.NAME : "aperture integration",
                assumptions(response.interpolated()),
                warnings);
        return new ModalSolution(
                problem,
                new Reflection(frequencyHz, response.reflected().getFirst()),
                aperture,
                lossDb,
                new Lazy<>(() -> ApertureReflection.estimate(aperture, frequencyHz, algebra)),
                diagnostics);
    }

    private OptionalDouble lossDb(Response response, RefinementLevels.Refinement refinement) {
        if (!ModalSolution.radiates(response.aperture())) {
            return OptionalDouble.empty();
        }

        double resistance = problem.metal().surfaceResistance(response.frequencyHz()) / Physics.FREE_SPACE_IMPEDANCE;
        double lost = resistance == 0 ? 0 : resistance * response.wallIntegral(refinement.model(Progress.NONE));
        return WallHeat.lossDb(lost, response.aperture().power());
    }

    private List<String> warnings(Response response, RefinementLevels.Refinement refinement) {
        List<String> warnings = new ArrayList<>();
        if (response.reflected().size() > 1) {
            warnings.add("The feed guide also carries "
                    + refinement.model(progress).mode(0, 1).name()
                    + ". S11 leaves out the power that returns in higher modes.");
        }
        if (response.frequencyHz()
                > highestHz.computeIfAbsent(
                        refinement, same -> refinement.model(progress).highestHz())) {
            warnings.add("There are too few modes to hold those that propagate, so the result is wrong. Ask for more.");
        }
        if (ModalSolution.radiates(response.aperture())) {
            warnings.addAll(patternLimits.warnings(response.frequencyHz()));
        }
        return warnings;
    }

    private List<String> assumptions(boolean interpolated) {
        List<String> assumptions = new ArrayList<>(List.of(
                "The aperture is taken as matched, so its own reflection is left out.",
                "The front of the pattern is radiated by the aperture's fields alone, and the outer wall is"
                        + " left out. Levels below -20 dB can be out by 5 to 10 dB, and beam efficiency by several"
                        + " points.",
                "Walls are smooth, at 20 °C; their loss is taken from the lossless field and is not in S11.",
                "Dense algebra is by " + algebra.name() + "."));
        if (fixed) {
            assumptions.add("The number of modes was given, so convergence was not checked.");
        }
        if (interpolated) {
            assumptions.add(
                    "Part of the sweep is interpolated between solved frequencies. sweep = exact solves every one.");
        }
        return assumptions;
    }
}
