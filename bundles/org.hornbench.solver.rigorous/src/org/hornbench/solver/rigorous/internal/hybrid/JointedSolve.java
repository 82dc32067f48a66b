package org.hornbench.solver.rigorous.internal.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hornbench.core.Lazy;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Parallel;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.solver.rigorous.internal.Products;
import org.hornbench.solver.rigorous.internal.SweepFit;
import org.hornbench.solver.rigorous.internal.WhileRoom;
import org.hornbench.solver.rigorous.internal.modal.Inside;
import org.hornbench.solver.rigorous.internal.moments.Exterior;
import org.hornbench.solver.rigorous.internal.moments.ExteriorModel;

/** One problem being solved: it refines both sides of the joint until the result settles. Threads share it. */
final class JointedSolve {
    private static final int HIGHEST_LEVEL = 5;
    private static final int HIGHEST_LEVEL_BEFORE_FALLBACK = 1;

    /** Modes converge slowly where degrees converge fast, so the inside is held to this share of the tolerance. */
    private static final double INSIDE_SHARE = 1.0 / 3;

    /** How nearly the exterior's fit must match a new sample, as a share of its size. */
    private static final double FIT_TOLERANCE = 1e-5;

    /** The samples of a fit may take this share of the heap. */
    private static final double FIT_HEAP_SHARE = 0.25;

    /** A problem with more frequencies keeps no fields, and solves a frequency again if its near field is wanted. */
    private static final int MOST_KEPT = 3;

    private final Problem problem;
    private final Method method;
    private final ExteriorStore store;
    private final List<WallPoint> body;
    private final double tolerance;
    private final boolean exact;
    private final boolean smoothed;

    /** The exterior over some frequencies: solved at each, or interpolated. */
    @FunctionalInterface
    interface Exteriors {
        /** Returns a part of it that is linear in its matrices. */
        double[] at(double frequencyHz, Function<Exterior, double[]> part);
    }

    JointedSolve(Problem problem, Method method, ExteriorStore store) {
        this.problem = problem;
        this.method = method;
        this.store = store;
        List<WallPoint> drawn = Joint.body(problem.geometry());
        body = FineSteps.round(drawn);
        smoothed = body.size() < drawn.size();
        tolerance = problem.settings().get(JointedSolver.TOLERANCE);
        exact = problem.settings().get(JointedSolver.SWEEP).equals("exact");
    }

    private NavigableMap<Double, List<Double>> bands() {
        NavigableMap<Double, List<Double>> bands = new TreeMap<>();
        for (double hertz : new TreeSet<>(problem.frequenciesHz())) {
            bands.computeIfAbsent(Band.topOf(body, hertz), top -> new ArrayList<>())
                    .add(hertz);
        }
        return bands;
    }

    private Band band(double highestK) {
        return Band.of(body, problem.geometry().wall().getLast(), highestK, method);
    }

    /**
     * Returns the order of the work, as if all frequencies lay in the highest band.
     *
     * @throws InputException if the problem would not fit in memory
     */
    double operations() {
        NavigableMap<Double, List<Double>> bands = bands();
        Band highest = band(bands.lastKey());

        double solves = bands.values().stream()
                .mapToInt(run -> exact ? run.size() : Math.min(run.size(), SweepFit.SHORTEST_RUN))
                .sum();
        return solves * highest.plan().operations();
    }

    List<Solution> solve(Progress progress) {
        Map<Double, JointedSolution> solutions = new HashMap<>();
        for (Map.Entry<Double, List<Double>> run : bands().descendingMap().entrySet()) {
            Band band = band(run.getKey());

            List<Double> open = run.getValue();
            refine(
                    band,
                    open,
                    band.fallback().isPresent() ? HIGHEST_LEVEL_BEFORE_FALLBACK : HIGHEST_LEVEL,
                    solutions,
                    progress);
            List<Double> unsettled = open.stream()
                    .filter(hertz -> !solutions.get(hertz).converged())
                    .toList();
            band.fallback().ifPresent(inFeed -> refine(inFeed, unsettled, HIGHEST_LEVEL, solutions, progress));
        }
        return problem.frequenciesHz().stream().<Solution>map(solutions::get).toList();
    }

    // Raises the exterior's level at those frequencies where that may help.
    private void refine(
            Band band,
            List<Double> frequenciesHz,
            int highestLevel,
            Map<Double, JointedSolution> solutions,
            Progress progress) {
        List<Double> open = frequenciesHz;
        for (int level = 0; level <= highestLevel && !open.isEmpty(); level++) {
            ExteriorModel model = band.exterior(level);
            if (level > 0 && !MemoryBudget.fits(model.bytes())) {
                return;
            }
            List<JointedSolution> found = solve(band, model, open, progress);
            found.forEach(each -> solutions.put(each.reflection().frequencyHz(), each));
            open = found.stream()
                    .filter(each -> !each.exteriorSettled())
                    .map(each -> each.reflection().frequencyHz())
                    .toList();
        }
    }

    private List<JointedSolution> solve(Band band, ExteriorModel model, List<Double> frequenciesHz, Progress progress) {
        String task = model.layout().level() == 0
                ? method.task
                : method.task + ", refinement " + model.layout().level();
        Optional<SweepFit<Exterior>> fit = exact || frequenciesHz.size() < SweepFit.SHORTEST_RUN
                ? Optional.empty()
                : Optional.of(fit(model, frequenciesHz, task, progress));
        if (fit.filter(SweepFit::settled).isPresent()) {
            SweepFit<Exterior> known = fit.get();
            Exteriors fitted =
                    (hertz, part) -> known.sample(hertz).map(part).orElseGet(() -> known.combined(part, hertz));
            return join(
                    band,
                    model,
                    fitted,
                    frequenciesHz,
                    problem.threads(),
                    progress,
                    field -> solution(
                            band, field, known.sample(field.frequencyHz()).isEmpty()));
        }
        // Threads that are left over share each frequency's matrix.
        int atOnce = Math.min(problem.threads(), frequenciesHz.size());
        progress.expect(band.plan().operations() * Math.ceilDiv(frequenciesHz.size(), atOnce));
        return Parallel.map(task, frequenciesHz, atOnce, progress, hertz -> {
            Exterior exterior = fit.flatMap(known -> known.sample(hertz))
                    .orElseGet(() -> store.get(model, Physics.wavenumber(hertz), problem.threads() / atOnce, progress));
            return solution(band, solveOne(band, model, exterior, hertz, progress), false);
        });
    }

    private SweepFit<Exterior> fit(ExteriorModel model, List<Double> frequenciesHz, String task, Progress progress) {
        int most = (int) Math.min(
                Math.min(SweepFit.MOST_SAMPLES, frequenciesHz.size()),
                1 + FIT_HEAP_SHARE * Runtime.getRuntime().maxMemory() / model.keptBytes());
        String step = task + ", fitting the sweep";
        var done = new AtomicInteger();
        var fit = new SweepFit<>(
                frequenciesHz,
                new SweepFit.Aim<>(hertz -> hertz / frequenciesHz.getLast(), Exterior::outward, FIT_TOLERANCE, most),
                hertz -> {
                    progress.report(step, done.getAndIncrement(), most);
                    return store.get(model, Physics.wavenumber(hertz), problem.threads(), progress);
                });
        progress.report(step, most, most);
        return fit;
    }

    private JointedField solveOne(Band band, ExteriorModel model, Exterior exterior, double hertz, Progress progress) {
        return join(
                        band,
                        model,
                        (any, part) -> part.apply(exterior),
                        List.of(hertz),
                        1,
                        progress.quiet(),
                        field -> field)
                .getFirst();
    }

    private <T> List<T> join(
            Band band,
            ExteriorModel model,
            Exteriors exteriors,
            List<Double> frequenciesHz,
            int threads,
            Progress progress,
            Function<JointedField, T> finish) {
        return band.inside()
                .solve(
                        frequenciesHz,
                        hertz -> Products.matrix(
                                2 * model.layout().pairs(),
                                exteriors.at(
                                        hertz, exterior -> exterior.admittance().data())),
                        new Inside.Settings(
                                INSIDE_SHARE * tolerance,
                                exact,
                                threads,
                                band.fallback()
                                        .map(inFeed -> inFeed.plan().operations())
                                        .orElse(Double.POSITIVE_INFINITY)),
                        progress,
                        inside -> finish.apply(
                                JointedField.of(problem.geometry(), band.joint(), model, exteriors, inside)));
    }

    private JointedSolution solution(Band band, JointedField field, boolean fitted) {
        double hertz = field.frequencyHz();
        ExteriorModel model = field.sources().model();
        Supplier<JointedField> again = () -> solveOne(
                band, model, store.get(model, Physics.wavenumber(hertz), 1, Progress.NONE), hertz, Progress.NONE);
        boolean kept = problem.frequenciesHz().size() <= MOST_KEPT;
        Supplier<JointedField> whole = kept ? () -> field : again;
        var checks = new Checks(field, tolerance);
        var lossDb = new Lazy<>(() -> checks.lossDb(problem.metal()));
        if (!kept) {
            lossDb.get(); // which lets go of the field
        }
        return new JointedSolution(
                problem.geometry(),
                new Reflection(hertz, field.s11()),
                field.far(),
                lossDb,
                checks.radiates()
                        ? field.sources()
                                .apertureModes(problem.geometry().wall().getLast())
                        : List.of(),
                new WhileRoom<>(() -> whole.get()
                        .near(body, problem.geometry().wall().getLast().zM())),
                problem.threads(),
                checks.exteriorSettled(),
                checks.diagnostics(
                        method, band.joint(), fitted || field.inside().interpolated(), smoothed));
    }
}
