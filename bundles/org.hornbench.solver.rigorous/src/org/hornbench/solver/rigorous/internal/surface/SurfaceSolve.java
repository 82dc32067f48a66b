package org.hornbench.solver.rigorous.internal.surface;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.solver.rigorous.internal.Settling;
import org.hornbench.solver.rigorous.internal.SweepFit;

/** One problem being solved in three dimensions. It raises the degree of the mesh until each frequency settles. */
public final class SurfaceSolve {
    private static final int HIGHEST_LEVEL = 4;

    /** A shorter run is solved at each frequency, since a fit takes about so many solutions itself. */
    private static final int SHORTEST_RUN = 16;

    /** How nearly the fit must match a new sample, as a share of its size. */
    private static final double FIT_TOLERANCE = 1e-4;

    /** The share of the work that goes before the far fields. */
    private static final double SOLVING = 0.93;

    private static final double WORST_BALANCE = 0.05;

    private static final String TASK = "Full wave";

    private final Problem problem;
    private final Body body;
    private final double tolerance;
    private final boolean exact;
    private final List<String> notes;
    private final NavigableMap<Double, List<Double>> bands = new TreeMap<>();

    /**
     * Prepares a problem.
     *
     * @param tolerance the change in S11 from one degree lower at which refinement stops
     * @param exact whether every frequency is solved
     * @param notes further assumptions for the result to state
     */
    public SurfaceSolve(Problem problem, double tolerance, boolean exact, List<String> notes) {
        this.problem = problem;
        this.tolerance = tolerance;
        this.exact = exact;
        this.notes = notes;
        body = Body.of(problem.geometry());
        for (double hertz : new TreeSet<>(problem.frequenciesHz())) {
            bands.computeIfAbsent(SurfaceBand.topOf(body.surface(), hertz), top -> new ArrayList<>())
                    .add(hertz);
        }
    }

    /**
     * Returns the order of the work, as if all frequencies lay in the highest band.
     *
     * @throws InputException if the problem would not fit in memory
     */
    public double operations() {
        return SurfaceBand.of(body, bands.lastKey()).operations(0)
                * bands.values().stream()
                        .mapToInt(run -> exact ? run.size() : Math.min(run.size(), SHORTEST_RUN))
                        .sum();
    }

    /** Returns a solution for each frequency, in order. */
    public List<Solution> solve(Progress progress) {
        Map<Double, SurfaceSolution> solutions = new HashMap<>();
        for (Map.Entry<Double, List<Double>> run : bands.descendingMap().entrySet()) {
            SurfaceBand band = SurfaceBand.of(body, run.getKey());
            String task = bands.size() == 1
                    ? TASK
                    : Text.format(
                            "%s, band %d of %d",
                            TASK, bands.tailMap(run.getKey(), true).size(), bands.size());
            List<Double> open = run.getValue();
            for (int level = 0; level <= HIGHEST_LEVEL && !open.isEmpty() && band.fits(level); level++) {
                progress.expect(band.operations(level)
                        * (exact ? open.size() : Math.min(open.size(), SHORTEST_RUN))
                        / problem.threads());
                List<SurfaceSolution> found = solve(
                        band.model(level),
                        open,
                        Stage.named(progress, level == 0 ? task : task + ", refinement " + level));
                found.forEach(each -> solutions.put(each.reflection().frequencyHz(), each));
                open = found.stream()
                        .filter(each -> !each.verdict().settled())
                        .map(each -> each.reflection().frequencyHz())
                        .toList();
            }
        }
        problem.frequenciesHz().forEach(hertz -> requireBalance(solutions.get(hertz)));
        return problem.frequenciesHz().stream().<Solution>map(solutions::get).toList();
    }

    // Such a solution can still have a believable beam.
    private static void requireBalance(SurfaceSolution solution) {
        double balance = solution.diagnostics().powerBalance().orElseThrow();
        if (!(Math.abs(balance - 1) <= WORST_BALANCE)) {
            throw new InputException(
                    "Full wave has no solution at "
                            + Dimension.FREQUENCY.format(solution.reflection().frequencyHz())
                            + ": the power that leaves is " + Text.number(balance, 3) + " times that which arrives.",
                    "Look for metal that crosses itself, or is thinner than 1/100,000 of the feed's width.");
        }
    }

    private List<SurfaceSolution> solve(SurfaceModel model, List<Double> frequenciesHz, Progress progress) {
        progress.report("", 0, 1);
        var equations = new SurfaceEquations(model, problem.threads(), progress);
        Map<Double, State> solved = new ConcurrentHashMap<>();
        double share = SOLVING / frequenciesHz.size();
        DoubleFunction<State> alone = hertz -> {
            State state = equations.solve(
                    Physics.wavenumber(hertz),
                    problem.threads(),
                    Stage.part(progress, share * solved.size(), share * (solved.size() + 1)));
            solved.put(hertz, state);
            return state;
        };
        Optional<SweepFit<State>> fit = exact || frequenciesHz.size() < SHORTEST_RUN
                ? Optional.empty()
                : Optional.of(new SweepFit<>(
                                frequenciesHz,
                                new SweepFit.Aim<>(
                                        hertz -> hertz / frequenciesHz.getLast(),
                                        State::both,
                                        FIT_TOLERANCE,
                                        SweepFit.MOST_SAMPLES),
                                alone))
                        .filter(SweepFit::settled);
        List<Double> rest = fit.isPresent()
                ? List.of()
                : frequenciesHz.stream()
                        .filter(hertz -> !solved.containsKey(hertz))
                        .toList();
        // A frequency to each thread wastes least, if there is room for their matrices. Those left over are shared.
        int side = MemoryBudget.fits(problem.threads() * SymmetricSystem.bytes(model.mesh.unknowns()))
                        && problem.threads() > 1
                ? rest.size() - rest.size() % problem.threads()
                : 0;
        Parallel.map(
                        "",
                        rest.subList(0, side),
                        problem.threads(),
                        side == 0
                                ? progress.quiet()
                                : Stage.part(progress, share * solved.size(), share * (solved.size() + side)),
                        hertz -> Map.entry(hertz, equations.solve(Physics.wavenumber(hertz), 1, progress.quiet())))
                .forEach(each -> solved.put(each.getKey(), each.getValue()));
        rest.subList(side, rest.size()).forEach(alone::apply);

        int atOnce = Math.min(problem.threads(), frequenciesHz.size());
        return Parallel.map("", frequenciesHz, atOnce, Stage.part(progress, SOLVING, 1), hertz -> {
            State state = Optional.ofNullable(solved.get(hertz))
                    .orElseGet(() -> new State(
                            fit.orElseThrow().combined(State::fine, hertz),
                            fit.orElseThrow().combined(State::coarse, hertz)));
            return solution(model, hertz, state, !solved.containsKey(hertz), problem.threads() / atOnce);
        });
    }

    private SurfaceSolution solution(SurfaceModel model, double hertz, State state, boolean interpolated, int threads) {
        double k = Physics.wavenumber(hertz);
        double[] change = state.fine().clone();
        Rows.add(change, -1, state.coarse(), state.coarse().length);
        List<NodeSources> sources = Parallel.map(
                "",
                List.of(state.fine(), state.coarse(), change),
                threads,
                Progress.NONE,
                each -> NodeSources.of(model, k, each));
        NodeSources fine = sources.get(0);
        NodeSources coarse = sources.get(1);
        FarSeries far = fine.far(threads);
        var settling = new Settling(
                fine.s11().subtract(coarse.s11()).abs(),
                sources.get(2).far(threads).power(),
                far.power(),
                fine.returned(),
                tolerance);
        List<String> stated = new ArrayList<>(notes);

        if (interpolated) {
            stated.add(Settling.INTERPOLATED);
        }
        return new SurfaceSolution(
                body,
                model,
                state.fine(),
                new Reflection(hertz, fine.s11()),
                far,
                Verdict.of(fine, coarse, settling, problem.metal(), hertz, stated)
                        .withWarnings(body.smoothed() ? List.of(FineSteps.RECTANGULAR) : List.of()),
                problem.threads());
    }
}
