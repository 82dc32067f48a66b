package org.hornbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.Range;

/**
 * The main job: a design's match, beam and verdict at each of its frequencies.
 *
 * @param solveSeconds the wall time in the solver, without loading libraries or computing patterns
 */
public record Simulation(Design design, List<Prediction> predictions, double solveSeconds) {
    public Simulation {
        predictions = List.copyOf(predictions);
    }

    /**
     * Simulates a design. Where it names no solver, the result's design has the one that {@link Solvers} chose.
     *
     * @throws InputException about the key at fault, if the design cannot be solved
     * @throws CancellationException if the progress was cancelled
     */
    public static Simulation run(Design design, BeamOptions options, int threads, Progress progress) {
        return run(design, options, Optional.empty(), threads, progress);
    }

    /** Simulates a design, with its beam taken at a range if one is given. */
    public static Simulation run(
            Design given, BeamOptions options, Optional<Range> range, int threads, Progress progress) {
        Design design = Solvers.chosen(given);
        Problem problem = design.problem(threads);
        Geometry geometry = problem.geometry();
        design.solver().load(design.settings());
        long start = System.nanoTime();
        List<Solution> solutions = design.solver().solve(problem, progress);
        double seconds = (System.nanoTime() - start) / 1e9;
        List<Prediction> predictions = Parallel.map(
                "Patterns",
                solutions,
                threads,
                progress,
                solution -> Prediction.of(design, geometry, solution, options, range, progress));
        return new Simulation(design, predictions, seconds);
    }

    /**
     * Works out the wall losses and diagnostics on several threads. A solver may leave them until they are wanted,
     * which would be one by one while the report is written.
     */
    public void findLosses(int threads, Progress progress) {
        Parallel.map("Wall loss", predictions, threads, progress, prediction -> {
            prediction.solution().diagnostics();
            return prediction.solution().ohmicLossDb();
        });
    }

    /** Returns the prediction at the middle of the list. */
    public Prediction middle() {
        return predictions.get((predictions.size() - 1) / 2);
    }

    /** Returns whether every requirement is met at every frequency. */
    public boolean met() {
        return predictions.stream().allMatch(prediction -> prediction.verdict().met());
    }

    public List<Reflection> reflections() {
        return predictions.stream()
                .map(prediction -> prediction.solution().reflection())
                .toList();
    }

    /** Returns what the solver assumed, each thing once. */
    public List<String> assumptions() {
        return predictions.stream()
                .flatMap(p -> p.solution().diagnostics().assumptions().stream())
                .distinct()
                .toList();
    }

    /** Returns each warning once, with the frequencies to which it applies unless that is all of them. */
    public List<String> warnings() {
        var gathered = new SweepWarnings();
        for (Prediction prediction : predictions) {
            List<String> warnings =
                    new ArrayList<>(design.type().advice(design.dimensions(), prediction.frequencyHz()));
            warnings.addAll(prediction.warnings());
            warnings.addAll(prediction.unknownFigures(design.requirements()));
            gathered.add(prediction.frequencyHz(), warnings);
        }
        return Stream.of(
                        Solvers.warningsOfChoice(design).stream(),
                        gathered.texts().stream(),
                        Resonances.in(predictions).stream().map(Resonances.Band::warning))
                .flatMap(each -> each)
                .toList();
    }
}
