package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hornbench.core.Lazy;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Parallel;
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

/** One problem being solved: it refines each frequency until the result settles. Threads share it. */
final class AdaptiveSolve {
    private static final int HIGHEST_LEVEL = 7;

    /** The staircase that goes with a fixed number of modes. */
    private static final int FIXED_LEVEL = 3;

    /** Past this size a further refinement takes minutes; the result is then given as not converged. */
    private static final double LARGEST_REFINEMENT_BYTES = 1e9;

    /** The aperture field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 10;

    /** Two levels can agree by chance, so the change before must have been within this many tolerances too. */
    private static final double PREVIOUS_ALLOWANCE = 5;

    private static final double BALANCE_TOLERANCE = 1e-5;

    /** A fit takes about so many solutions itself. */
    private static final int SHORTEST_FIT = 20;

    /** Fields are kept, so that loss is only worked out if it is wanted, while they take no more than about this. */
    private static final double MOST_KEPT_BYTES = 4e7;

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
        Discretisation discretisation = levels.refinement(k, fixed ? FIXED_LEVEL : 1).discretisation;
        if (!discretisation.fits()) {
            throw MemoryBudget.tooLarge(
                            discretisation.bytes(),
                            Text.format(
                                    "%d sections of up to %d TE and TM modes (%d at most)",
                                    discretisation.sections().size(), discretisation.mostPairs(), ModeTable.MOST_PAIRS),
                            "ask for fewer modes")
                    .about(fixed ? ModeMatching.MODES.key() : Problem.FREQUENCY_KEY);
        }
    }

    /** One frequency in the course of its refinement. */
    private record Stage(double frequencyHz, Optional<Response> last, double s11Change, Optional<Solution> solution) {}

    List<Solution> solve() {
        Map<Double, Stage> stages = new TreeMap<>();
        problem.frequenciesHz()
                .forEach(hertz -> stages.put(hertz, new Stage(hertz, Optional.empty(), 0, Optional.empty())));
        List<Double> open = List.copyOf(stages.keySet());
        for (int level = fixed ? FIXED_LEVEL : 0; !open.isEmpty(); level++) {
            for (Stage stage : advanceAll(open, stages, level)) {
                stages.put(stage.frequencyHz, stage);
            }
            open = open.stream()
                    .filter(hertz -> stages.get(hertz).solution.isEmpty())
                    .toList();
        }
        return problem.frequenciesHz().stream()
                .map(hertz -> stages.get(hertz).solution.orElseThrow())
                .toList();
    }

    private List<Stage> advanceAll(List<Double> frequenciesHz, Map<Double, Stage> stages, int level) {
        Map<Double, Interpolant> fits = fits(frequenciesHz, level);
        int solved = frequenciesHz.size() - fits.size();
        progress.expect(levels.operations(Physics.wavenumber(frequenciesHz.getLast()), level)
                * Math.ceilDiv(solved, problem.threads()));
        // Nobody knows how many refinements there will be, so each is a task with a time of its own.
        return Parallel.map(
                fixed || level == 0 ? "Mode matching" : "Mode matching, refinement " + level,
                frequenciesHz,
                problem.threads(),
                progress,
                hertz -> advance(stages.get(hertz), response(hertz, level, fits), level));
    }

    /** Interpolates where a fit holds, and solves elsewhere. */
    private Response response(double hertz, int level, Map<Double, Interpolant> fits) {
        Optional<Response> fitted = Optional.empty();
        if (fits.containsKey(hertz)) {
            fitted = fits.get(hertz).at(hertz, refinement(hertz, level).model(progress));
        }
        return fitted.orElseGet(() -> Response.of(hertz, field(hertz, level, false)));
    }

    private RefinementLevels.Refinement refinement(double hertz, int level) {
        return levels.refinement(Physics.wavenumber(hertz), level);
    }

    private Stage advance(Stage before, Response fine, int level) {
        double hertz = before.frequencyHz;
        var kept = Optional.of(
                new Response(hertz, fine.reflected(), fine.aperture(), List::of, false)); // without its field
        if (before.last.isEmpty()) {
            return new Stage(
                    hertz, kept, 0, fixed ? Optional.of(solution(fine, level, Optional.empty())) : Optional.empty());
        }
        double tolerance = problem.settings().get(ModeMatching.TOLERANCE);
        double s11Change = fine.reflected()
                .getFirst()
                .subtract(before.last.get().reflected().getFirst())
                .abs();
        double fieldChange = fine.aperture().differenceFrom(before.last.get().aperture());

        boolean converged = s11Change <= tolerance
                && fieldChange <= FIELD_ALLOWANCE * tolerance
                && before.s11Change <= PREVIOUS_ALLOWANCE * tolerance;
        boolean finished = converged && level > 1 || !canRefine(Physics.wavenumber(hertz), level + 1);
        if (!finished) {
            return new Stage(hertz, kept, s11Change, Optional.empty());
        }
        var convergence = new Diagnostics.Convergence(s11Change, fieldChange, converged);
        return new Stage(hertz, kept, s11Change, Optional.of(solution(fine, level, Optional.of(convergence))));
    }

    /**
     * Fits each long run of frequencies that share a discretisation and lie between two cut-offs of the feed or the
     * aperture. The response has a square root at each cut-off, which the arcsine takes out.
     */
    private Map<Double, Interpolant> fits(List<Double> frequenciesHz, int level) {
        Map<Double, Interpolant> fits = new HashMap<>();
        if (frequenciesHz.size() < SHORTEST_FIT
                || problem.settings().get(ModeMatching.SWEEP).equals("exact")) {
            return fits;
        }
        Map<RefinementLevels.Refinement, NavigableSet<Double>> cutoffs = new HashMap<>();
        Map<List<Object>, List<Double>> runs = new LinkedHashMap<>();
        for (double hertz : frequenciesHz) {
            RefinementLevels.Refinement refinement = refinement(hertz, level);
            NavigableSet<Double> edges = cutoffs.computeIfAbsent(
                    refinement, each -> each.model(progress).endCutoffsHz());
            runs.computeIfAbsent(List.of(refinement, edges.lower(hertz)), key -> new ArrayList<>())
                    .add(hertz);
        }
        List<List<Double>> chosen = runs.values().stream()
                .filter(run -> run.size() >= SHORTEST_FIT)
                .sorted(Comparator.comparing(run -> -run.size()))
                .toList();
        List<Interpolant> fitted = Parallel.map("Fitting the sweep", chosen, problem.threads(), progress, run -> {
            NavigableSet<Double> edges = cutoffs.get(refinement(run.getFirst(), level));
            double low = edges.lower(run.getFirst());
            double high = Objects.requireNonNullElse(edges.ceiling(run.getLast()), 2 * run.getLast());
            return new Interpolant(
                    run,
                    hertz -> Math.asin(Math.sqrt((hertz - low) / (high - low))),
                    refinement(run.getFirst(), level).model(progress),
                    hertz -> field(hertz, level, true));
        });
        IntStream.range(0, chosen.size()).forEach(i -> chosen.get(i).forEach(hertz -> fits.put(hertz, fitted.get(i))));
        return fits;
    }

    private boolean canRefine(double k, int level) {
        if (level > HIGHEST_LEVEL) {
            return false;
        }
        Discretisation discretisation = levels.refinement(k, level).discretisation;
        return discretisation.bytes() <= LARGEST_REFINEMENT_BYTES && discretisation.fits();
    }

    private ModalField field(double frequencyHz, int level, boolean probed) {
        double k = Physics.wavenumber(frequencyHz);
        RefinementLevels.Refinement refinement = levels.refinement(k, level);
        return MemoryBudget.within(
                refinement.discretisation.bytes(),
                () -> Cascade.solve(refinement.model(progress), k, algebra, probed, progress));
    }

    private Solution solution(Response response, int level, Optional<Diagnostics.Convergence> convergence) {
        double frequencyHz = response.frequencyHz();
        Aperture aperture = response.aperture();
        double balance = response.balance();
        if (!(Math.abs(balance - 1) < 100 * BALANCE_TOLERANCE)) {
            throw new ArithmeticException(
                    "Mode matching lost its accuracy at " + Dimension.FREQUENCY.format(frequencyHz)
                            + ": the power balance is " + balance + ". Move the frequency or a dimension slightly.");
        }
        RefinementLevels.Refinement refinement = levels.refinement(Physics.wavenumber(frequencyHz), level);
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
        double k = Physics.wavenumber(response.frequencyHz());
        double resistance = problem.metal().surfaceResistance(response.frequencyHz()) / Physics.FREE_SPACE_IMPEDANCE;
        Model model = refinement.model(Progress.NONE);
        double lost = 0;
        if (resistance != 0) {
            var field = new ModalField(
                    model, k, model.lines(k), response.junctionVoltages().get(), List.of());
            lost = resistance * WallLoss.integral(field);
        }
        return OptionalDouble.of(10 / Math.log(10) * lost / response.aperture().power());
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
