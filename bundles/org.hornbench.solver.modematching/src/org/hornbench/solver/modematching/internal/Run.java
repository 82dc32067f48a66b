package org.hornbench.solver.modematching.internal;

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
import java.util.function.Function;
import java.util.stream.Collectors;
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
final class Run {
    private static final int HIGHEST_LEVEL = 7;

    /** The staircase that goes with a fixed number of modes. */
    private static final int FIXED_LEVEL = 3;

    /** Past this size a further refinement takes minutes; the result is then given as not converged. */
    private static final double LARGEST_REFINEMENT_BYTES = 1e9;

    /** The aperture field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 10;

    private static final double BALANCE_TOLERANCE = 1e-5;

    /** A fit takes about so many solutions itself. */
    private static final int SHORTEST_FIT = 20;

    /** Fields are kept, so that loss is only worked out if it is wanted, while they take no more than about this. */
    private static final double MOST_KEPT_BYTES = 4e7;

    private final Problem problem;
    private final Progress progress;
    private final DenseAlgebra algebra;
    private final Ladder ladder;

    private final boolean fixed;
    private final Map<Ladder.Rung, Map<String, Integer>> sizes = new ConcurrentHashMap<>();
    private final Map<Ladder.Rung, Double> highestHz = new ConcurrentHashMap<>();

    /** Refuses at once a problem whose highest frequency would not fit. */
    Run(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        Values settings = problem.settings();
        algebra = ModeMatching.algebra(settings);
        fixed = settings.find(ModeMatching.MODES).isPresent();
        ladder = new Ladder(problem.geometry(), settings.find(ModeMatching.MODES), settings.find(ModeMatching.STEP));
        double k = Physics.wavenumber(Collections.max(problem.frequenciesHz()));
        Mesh mesh = ladder.rung(k, fixed ? FIXED_LEVEL : 1).mesh;
        if (!mesh.fits()) {
            throw MemoryBudget.tooLarge(
                            mesh.bytes(),
                            Text.format(
                                    "%d sections of up to %d TE and TM modes (%d at most)",
                                    mesh.sections().size(), mesh.mostPairs(), ModeTable.MOST_PAIRS),
                            "ask for fewer modes")
                    .about(fixed ? ModeMatching.MODES.key() : Problem.FREQUENCY_KEY);
        }
    }

    /** One frequency on its way up the ladder. */
    private record Stage(double frequencyHz, Optional<Response> last, double s11Change, Optional<Solution> solution) {}

    List<Solution> solve() {
        Map<Double, Stage> stages = new TreeMap<>();
        problem.frequenciesHz()
                .forEach(hertz -> stages.put(hertz, new Stage(hertz, Optional.empty(), 0, Optional.empty())));
        List<Double> open = List.copyOf(stages.keySet());
        for (int level = fixed ? FIXED_LEVEL : 0; !open.isEmpty(); level++) {
            int now = level;
            Map<Double, Interpolant> fits = fits(open, level);
            Parallel.map("Mode matching", open, problem.threads(), progress, hertz -> {
                        Optional<Response> fitted = Optional.ofNullable(fits.get(hertz))
                                .flatMap(fit -> fit.at(
                                        hertz,
                                        ladder.rung(Physics.wavenumber(hertz), now)
                                                .model(progress)));
                        return advance(
                                stages.get(hertz),
                                fitted.orElseGet(() -> Response.of(hertz, field(hertz, now, false))),
                                now);
                    })
                    .forEach(stage -> stages.put(stage.frequencyHz, stage));
            open = open.stream()
                    .filter(hertz -> stages.get(hertz).solution.isEmpty())
                    .toList();
        }
        return problem.frequenciesHz().stream()
                .map(hertz -> stages.get(hertz).solution.orElseThrow())
                .toList();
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
        // Two rungs can agree by chance, so the change before must have been moderate too.
        boolean converged = s11Change <= tolerance
                && fieldChange <= FIELD_ALLOWANCE * tolerance
                && before.s11Change <= 5 * tolerance;
        return new Stage(
                hertz,
                kept,
                s11Change,
                converged && level > 1 || !canRefine(Physics.wavenumber(hertz), level + 1)
                        ? Optional.of(solution(
                                fine,
                                level,
                                Optional.of(new Diagnostics.Convergence(s11Change, fieldChange, converged))))
                        : Optional.empty());
    }

    /**
     * Fits each long run of frequencies that share a mesh and lie between two cut-offs of the feed or the aperture. The
     * response has a square root at each cut-off, which the arcsine takes out.
     */
    private Map<Double, Interpolant> fits(List<Double> frequenciesHz, int level) {
        Map<Double, Interpolant> fits = new HashMap<>();
        if (frequenciesHz.size() < SHORTEST_FIT
                || problem.settings().get(ModeMatching.SWEEP).equals("exact")) {
            return fits;
        }
        Map<Ladder.Rung, NavigableSet<Double>> cutoffs = new HashMap<>();
        Function<Double, Ladder.Rung> rung = hertz -> ladder.rung(Physics.wavenumber(hertz), level);
        Map<List<Object>, List<Double>> runs = frequenciesHz.stream()
                .collect(Collectors.groupingBy(
                        hertz -> List.of(
                                rung.apply(hertz),
                                cutoffs.computeIfAbsent(
                                                rung.apply(hertz),
                                                each -> each.model(progress).endCutoffsHz())
                                        .lower(hertz)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<List<Double>> chosen = runs.values().stream()
                .filter(run -> run.size() >= SHORTEST_FIT)
                .sorted(Comparator.comparing(run -> -run.size()))
                .toList();
        List<Interpolant> fitted = Parallel.map("Fitting the sweep", chosen, problem.threads(), progress, run -> {
            NavigableSet<Double> edges = cutoffs.get(rung.apply(run.getFirst()));
            double low = edges.lower(run.getFirst());
            double high = Objects.requireNonNullElse(edges.ceiling(run.getLast()), 2 * run.getLast());
            return new Interpolant(
                    run,
                    hertz -> Math.asin(Math.sqrt((hertz - low) / (high - low))),
                    rung.apply(run.getFirst()).model(progress),
                    hertz -> field(hertz, level, true));
        });
        IntStream.range(0, chosen.size()).forEach(i -> chosen.get(i).forEach(hertz -> fits.put(hertz, fitted.get(i))));
        return fits;
    }

    private boolean canRefine(double k, int level) {
        if (level > HIGHEST_LEVEL) {
            return false;
        }
        Mesh mesh = ladder.rung(k, level).mesh;
        return mesh.bytes() <= LARGEST_REFINEMENT_BYTES && mesh.fits();
    }

    private Field field(double frequencyHz, int level, boolean probed) {
        double k = Physics.wavenumber(frequencyHz);
        Ladder.Rung rung = ladder.rung(k, level);
        return MemoryBudget.within(
                rung.mesh.bytes(), () -> Cascade.solve(rung.model(progress), k, algebra, probed, progress));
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
        Ladder.Rung rung = ladder.rung(Physics.wavenumber(frequencyHz), level);
        var lossDb = new Lazy<>(() -> lossDb(response, rung));
        if (!response.interpolated()
                && problem.frequenciesHz().size()
                                * 16.0
                                * rung.mesh.sections().size()
                                * rung.mesh.modes(rung.mesh.sections().size() - 1)
                        > MOST_KEPT_BYTES) {
            lossDb.get(); // so that a long sweep keeps no fields
        }
        List<String> warnings = warnings(response, rung);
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
                sizes.computeIfAbsent(rung, same -> rung.mesh.describe()),
                convergence,
                OptionalDouble.of(balance),
                ModalSolution.hasRim(problem) ? RimDiffraction.NAME : "aperture integration",
                assumptions(response.interpolated()),
                warnings);
        return new ModalSolution(
                problem, new Reflection(frequencyHz, response.reflected().getFirst()), aperture, lossDb, diagnostics);
    }

    private OptionalDouble lossDb(Response response, Ladder.Rung rung) {
        if (!ModalSolution.radiates(response.aperture())) {
            return OptionalDouble.empty();
        }
        double k = Physics.wavenumber(response.frequencyHz());
        double resistance = problem.metal().surfaceResistance(response.frequencyHz()) / Physics.FREE_SPACE_IMPEDANCE;
        Model model = rung.model(Progress.NONE);
        double lost = resistance == 0
                ? 0
                : resistance
                        * WallLoss.integral(new Field(
                                model, k, model.lines(k), response.openings().get(), List.of()));
        return OptionalDouble.of(10 / Math.log(10) * lost / response.aperture().power());
    }

    private List<String> warnings(Response response, Ladder.Rung rung) {
        List<String> warnings = new ArrayList<>();
        if (response.reflected().size() > 1) {
            warnings.add("The feed guide also carries "
                    + rung.model(progress).mode(0, 1).name()
                    + ". S11 leaves out the power that returns in higher modes.");
        }
        if (response.frequencyHz()
                > highestHz.computeIfAbsent(rung, same -> rung.model(progress).highestHz())) {
            warnings.add("There are too few modes to hold those that propagate, so the result is wrong. Ask for more.");
        }
        Section rim = rung.mesh.sections().getLast();
        if (ModalSolution.radiates(response.aperture())
                && Physics.wavenumber(response.frequencyHz()) * Math.min(rim.widthM(), rim.heightM()) < 3 * Math.PI) {
            warnings.add("The aperture is less than 1.5 wavelengths across. Its own reflection and the currents on its"
                    + " outside, which mode matching leaves out, will change S11 and the pattern markedly.");
        }
        return warnings;
    }

    private List<String> assumptions(boolean interpolated) {
        List<String> assumptions = new ArrayList<>(List.of(
                "The aperture is matched: it reflects nothing.",
                "The front of the pattern is radiated by the aperture's fields alone, and the outer wall is"
                        + " left out. Levels below -20 dB can be out by 5 to 10 dB, and beam efficiency by up to 3"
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
