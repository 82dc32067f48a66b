package org.hornbench.solver.rigorous.internal.modal;

import java.util.ArrayList;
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
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.horn.Diagnostics;
import org.hornbench.numerics.DenseAlgebra;
import org.hornbench.solver.rigorous.internal.SweepFit;

/** Raises the number of modes at each frequency until the result settles. Threads share it. */
final class ModeRefinement {
    private static final int HIGHEST_LEVEL = 7;

    /** The staircase that goes with a fixed number of modes. */
    private static final int FIXED_LEVEL = 3;

    /** Past this size a further refinement takes minutes; the result is then given as not converged. */
    private static final double LARGEST_REFINEMENT_BYTES = 1e9;

    /** The same under a load, where a horn of a thousand slots is still meant to converge. */
    private static final double LONGEST_LOADED_OPERATIONS = 5e11;

    /** The aperture field may change by this many times the tolerance on S11. */
    private static final double FIELD_ALLOWANCE = 10;

    /** The same under a load, where no error of the aperture's is there to hide it. */
    private static final double LOADED_FIELD_ALLOWANCE = 2;

    /**
     * Until the modes resolve the wall's small steps, the field drifts alike at each level, so the changes still to
     * come
     * are counted too. They weigh this much, since the drift lies in the side lobes and so in beam efficiency.
     */
    private static final double DRIFT_WEIGHT = 2;

    /** Two levels can agree by chance, so the change before must have been within this many tolerances too. */
    private static final double PREVIOUS_ALLOWANCE = 5;

    /** A cascade of no more sections is solved as quickly as it is interpolated. */
    private static final int MOST_UNFITTED_SECTIONS = 3;

    private final RefinementLevels levels;
    private final Settings settings;
    private final DoubleFunction<Optional<Load>> loads;
    private final Progress progress;

    /**
     * How far to refine, and by what means.
     *
     * @param task the name by which progress is shown
     * @param tolerance the change in S11 at which to stop; empty where the number of modes is fixed
     * @param exact whether every frequency is solved
     * @param mostOperations the algebra of the costliest level that may be tried
     */
    record Settings(
            String task,
            OptionalDouble tolerance,
            boolean exact,
            DenseAlgebra algebra,
            int threads,
            double mostOperations) {}

    /** One frequency's last response. */
    record Settled(
            Response response, RefinementLevels.Refinement refinement, Optional<Diagnostics.Convergence> convergence) {}

    /** One frequency in the course of its refinement. */
    private record Stage<T>(double frequencyHz, Optional<Response> last, double s11Change, Optional<T> result) {}

    /** Takes the load at each frequency, which is empty at all of them for a matched aperture. */
    ModeRefinement(
            RefinementLevels levels, Settings settings, DoubleFunction<Optional<Load>> loads, Progress progress) {
        this.levels = levels;
        this.settings = settings;
        this.loads = loads;
        this.progress = progress;
    }

    /** Returns the level that a solution must reach at the least. */
    static int leastLevel(boolean fixed) {
        return fixed ? FIXED_LEVEL : 1;
    }

    private boolean fixed() {
        return settings.tolerance.isEmpty();
    }

    /** Returns what a function makes of each frequency as it settles, so that a long sweep need keep no fields. */
    <T> List<T> solve(List<Double> frequenciesHz, Function<Settled, T> finish) {
        Map<Double, Stage<T>> stages = new TreeMap<>();
        frequenciesHz.forEach(hertz -> stages.put(hertz, new Stage<>(hertz, Optional.empty(), 0, Optional.empty())));
        List<Double> open = List.copyOf(stages.keySet());
        for (int level = fixed() ? FIXED_LEVEL : 0; !open.isEmpty(); level++) {
            for (Stage<T> stage : advanceAll(open, stages, level, finish)) {
                stages.put(stage.frequencyHz, stage);
            }
            open = open.stream()
                    .filter(hertz -> stages.get(hertz).result.isEmpty())
                    .toList();
        }
        return frequenciesHz.stream()
                .map(hertz -> stages.get(hertz).result.orElseThrow())
                .toList();
    }

    private <T> List<Stage<T>> advanceAll(
            List<Double> frequenciesHz, Map<Double, Stage<T>> stages, int level, Function<Settled, T> finish) {
        Map<Double, Interpolant> fits = fits(frequenciesHz, level);
        int solved = frequenciesHz.size() - fits.size();
        progress.expect(levels.operations(Physics.wavenumber(frequenciesHz.getLast()), level)
                * Math.ceilDiv(solved, settings.threads));
        // Nobody knows how many refinements there will be, so each is a task with a time of its own.
        return Parallel.map(
                fixed() || level == 0 ? settings.task : settings.task + ", refinement " + level,
                frequenciesHz,
                settings.threads,
                progress,
                hertz -> advance(stages.get(hertz), response(hertz, level, fits), level, finish));
    }

    /** Interpolates where a fit holds, and solves elsewhere. */
    private Response response(double hertz, int level, Map<Double, Interpolant> fits) {
        Optional<Response> fitted = Optional.empty();
        if (fits.containsKey(hertz)) {
            fitted = fits.get(hertz).at(hertz, refinement(hertz, level).model(progress), loads.apply(hertz));
        }
        return fitted.orElseGet(() -> Response.of(hertz, field(hertz, level, false)));
    }

    private RefinementLevels.Refinement refinement(double hertz, int level) {
        return levels.refinement(Physics.wavenumber(hertz), level);
    }

    private <T> Stage<T> advance(Stage<T> before, Response fine, int level, Function<Settled, T> finish) {
        double hertz = before.frequencyHz;
        Optional<Diagnostics.Convergence> convergence =
                before.last.map(coarse -> convergence(fine, coarse, before.s11Change, level));
        boolean finished = convergence.isEmpty()
                ? fixed()
                : convergence.get().converged() && level > 1 || !canRefine(Physics.wavenumber(hertz), level + 1);
        return new Stage<>(
                hertz,
                Optional.of(fine.ends()),
                convergence.map(Diagnostics.Convergence::s11Change).orElse(0.0),
                finished
                        ? Optional.of(finish.apply(new Settled(fine, refinement(hertz, level), convergence)))
                        : Optional.empty());
    }

    private Diagnostics.Convergence convergence(Response fine, Response coarse, double changeBefore, int level) {
        double tolerance = settings.tolerance.orElseThrow();
        double s11Change = fine.reflected()
                .getFirst()
                .subtract(coarse.reflected().getFirst())
                .abs();
        double fieldChange = fine.fieldChangeFrom(coarse);
        double allowance = levels.loaded()
                ? LOADED_FIELD_ALLOWANCE / (1 + DRIFT_WEIGHT * refinement(fine.frequencyHz(), level).levelsToResolve)
                : FIELD_ALLOWANCE;
        return new Diagnostics.Convergence(
                s11Change,
                fieldChange,
                s11Change <= tolerance
                        && fieldChange <= allowance * tolerance
                        && changeBefore <= PREVIOUS_ALLOWANCE * tolerance);
    }

    /**
     * Fits each long run of frequencies that share a discretisation and lie between two cut-offs of the feed or a
     * matched
     * aperture. The response has a square root at each cut-off, which the arcsine takes out.
     */
    private Map<Double, Interpolant> fits(List<Double> frequenciesHz, int level) {
        Map<Double, Interpolant> fits = new HashMap<>();
        if (frequenciesHz.size() < SweepFit.SHORTEST_RUN
                || settings.exact
                || levels.loaded()
                        && refinement(frequenciesHz.getLast(), level)
                                        .discretisation
                                        .sections()
                                        .size()
                                <= MOST_UNFITTED_SECTIONS) {
            return fits;
        }
        Map<RefinementLevels.Refinement, NavigableSet<Double>> cutoffs = new HashMap<>();
        Map<List<Object>, List<Double>> runs = new LinkedHashMap<>();
        for (double hertz : frequenciesHz) {
            RefinementLevels.Refinement refinement = refinement(hertz, level);
            NavigableSet<Double> edges = cutoffs.computeIfAbsent(
                    refinement, each -> each.model(progress).endCutoffsHz(!levels.loaded()));
            runs.computeIfAbsent(List.of(refinement, edges.lower(hertz)), key -> new ArrayList<>())
                    .add(hertz);
        }
        List<List<Double>> chosen = runs.values().stream()
                .filter(run -> run.size() >= SweepFit.SHORTEST_RUN)
                .sorted(Comparator.comparing(run -> -run.size()))
                .toList();
        List<Interpolant> fitted = Parallel.map("Fitting the sweep", chosen, settings.threads, progress, run -> {
            NavigableSet<Double> edges = cutoffs.get(refinement(run.getFirst(), level));
            double low = edges.lower(run.getFirst());
            double high = Objects.requireNonNullElse(edges.ceiling(run.getLast()), 2 * run.getLast());
            return new Interpolant(
                    run,
                    hertz -> Math.asin(Math.sqrt((hertz - low) / (high - low))),
                    hertz -> field(hertz, level, true));
        });
        IntStream.range(0, chosen.size()).forEach(i -> chosen.get(i).forEach(hertz -> fits.put(hertz, fitted.get(i))));
        return fits;
    }

    private boolean canRefine(double k, int level) {
        if (level > HIGHEST_LEVEL || level > 2 && levels.operations(k, level) > settings.mostOperations) {
            return false;
        }
        Discretisation discretisation = levels.refinement(k, level).discretisation;
        boolean bearable = levels.loaded()
                ? levels.operations(k, level) <= LONGEST_LOADED_OPERATIONS
                : discretisation.bytes() <= LARGEST_REFINEMENT_BYTES;
        return bearable && discretisation.fits();
    }

    private ModalField field(double frequencyHz, int level, boolean probed) {
        double k = Physics.wavenumber(frequencyHz);
        RefinementLevels.Refinement refinement = levels.refinement(k, level);
        Optional<Load> load = loads.apply(frequencyHz);
        return MemoryBudget.within(
                refinement.discretisation.bytes(),
                () -> Cascade.solve(refinement.model(progress), k, load, settings.algebra, probed, progress));
    }
}
