package org.hornbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;

/**
 * Patterns and sweeps laid over each other. The first subject is the reference, and differences are from it.
 *
 * @param beams for each compared frequency, one analysis for each subject, in order
 * @param matches for each subject after the first, if all have reflections
 */
public record Comparison(
        List<Subject> subjects,
        List<List<BeamAnalysis>> beams,
        List<Optional<MatchDifference>> matches,
        List<String> warnings) {
    /** Frequencies within this share of each other are the same. */
    private static final double SAME = 1e-3;

    /** What one file or design offers. */
    public record Subject(String name, List<Pattern> patterns, Optional<ReflectionSweep> sweep) {
        /** Returns the patterns and reflections of a simulation. */
        public static Subject of(String name, Simulation simulation, boolean withPatterns) {
            return new Subject(
                    name,
                    simulation.predictions().stream()
                            .filter(p -> withPatterns)
                            .flatMap(p -> p.solution().farField().stream())
                            .toList(),
                    Optional.of(ReflectionSweep.of("S11", simulation.reflections(), 50)));
        }
    }

    /**
     * How a sweep differs from the reference, at those of the reference's frequencies that it spans.
     *
     * @param largest the largest distance between the two in complex S11; without phase it is in |S11|, as is the RMS
     * @param largestInSize the largest difference in |S11|, which does not depend on the reference plane
     */
    public record MatchDifference(
            int points,
            double startHz,
            double stopHz,
            double largest,
            double largestAtHz,
            double rms,
            double largestInSize,
            boolean withPhase) {
        public MatchDifference(
                int points,
                double startHz,
                double stopHz,
                double largest,
                double largestAtHz,
                double rms,
                double largestInSize) {
            this(points, startHz, stopHz, largest, largestAtHz, rms, largestInSize, true);
        }
    }

    /**
     * Compares what all subjects have.
     *
     * @throws InputException if they have neither patterns nor reflections in common
     */
    public static Comparison of(List<Subject> subjects, BeamOptions options) {
        List<String> warnings = new ArrayList<>();
        boolean patterns = subjects.stream().noneMatch(subject -> subject.patterns.isEmpty());
        boolean sweeps = subjects.stream().allMatch(subject -> subject.sweep.isPresent());
        if (subjects.size() < 2 || !patterns && !sweeps) {
            throw new InputException(
                    "There is nothing to compare.",
                    "Give two or more patterns, or two or more sweeps. A design serves as either.");
        }
        List<List<BeamAnalysis>> beams = (patterns ? pair(subjects, warnings) : List.<List<Pattern>>of())
                .stream()
                        .map(row -> row.stream()
                                .map(pattern -> BeamAnalysis.of(pattern, options))
                                .toList())
                        .toList();
        List<Optional<MatchDifference>> matches = new ArrayList<>();
        for (Subject other : sweeps ? subjects.subList(1, subjects.size()) : List.<Subject>of()) {
            matches.add(difference(subjects.getFirst().sweep.orElseThrow(), other.sweep.orElseThrow()));
            if (matches.getLast().isEmpty()) {
                warnings.add(other.name
                        + " spans none of the first sweep's frequencies, so their reflections are not compared.");
            }
            if (!other.sweep.get().hasPhase()
                    || !subjects.getFirst().sweep.get().hasPhase()) {
                warnings.add(
                        other.name + " is compared with the first sweep in |S11| alone, since a phase is missing.");
            } else if (!other.sweep
                    .get()
                    .referenceOhms()
                    .getFirst()
                    .equals(subjects.getFirst().sweep.get().referenceOhms().getFirst())) {
                warnings.add(other.name
                        + " refers to another impedance than the first sweep. Each S11 is taken as it stands.");
            }
        }
        return new Comparison(List.copyOf(subjects), beams, List.copyOf(matches), List.copyOf(warnings));
    }

    // Each of the reference's patterns meets the others' nearest in frequency, or without frequencies the same in
    // order.
    private static List<List<Pattern>> pair(List<Subject> subjects, List<String> warnings) {
        List<Pattern> reference = subjects.getFirst().patterns;
        List<List<Pattern>> rows = IntStream.range(0, reference.size())
                .mapToObj(i -> subjects.stream()
                        .map(subject -> Stream.concat(
                                        Stream.of(subject.patterns.get(Math.min(i, subject.patterns.size() - 1))),
                                        subject.patterns.stream())
                                .min(Comparator.comparingDouble(pattern -> gap(reference.get(i), pattern)))
                                .orElseThrow())
                        .toList())
                .toList();
        ToDoubleFunction<List<Pattern>> widest = row -> row.stream()
                .mapToDouble(pattern -> gap(row.getFirst(), pattern))
                .max()
                .orElseThrow();
        List<List<Pattern>> same =
                rows.stream().filter(row -> widest.applyAsDouble(row) <= SAME).toList();
        if (same.isEmpty()) {
            warnings.add("The patterns have no frequency in common, so the nearest are compared.");
            return List.of(Collections.min(rows, Comparator.comparingDouble(widest)));
        } else if (same.size() < rows.size()) {
            warnings.add((rows.size() - same.size())
                    + " of the first file's patterns are at frequencies that another lacks, and are left out.");
        }
        return same;
    }

    private static double gap(Pattern a, Pattern b) {
        OptionalDouble first = a.info().frequencyHz();
        OptionalDouble second = b.info().frequencyHz();
        return first.isPresent() && second.isPresent() ? Math.abs(second.getAsDouble() / first.getAsDouble() - 1) : 0;
    }

    private static Optional<MatchDifference> difference(ReflectionSweep reference, ReflectionSweep other) {
        boolean withPhase = reference.hasPhase() && other.hasPhase();
        DoubleFunction<Optional<Reflection>> known = (withPhase ? other : other.withoutPhase()).interpolated();
        List<Reflection> shared = (withPhase ? reference : reference.withoutPhase())
                .sorted().stream()
                        .filter(point -> known.apply(point.frequencyHz()).isPresent())
                        .toList();
        if (shared.isEmpty()) {
            return Optional.empty();
        }
        Function<Reflection, Complex> theirs =
                point -> known.apply(point.frequencyHz()).orElseThrow().s11();
        ToDoubleFunction<Reflection> distance =
                point -> theirs.apply(point).subtract(point.s11()).abs();
        Reflection worst = Collections.max(shared, Comparator.comparingDouble(distance));
        return Optional.of(new MatchDifference(
                shared.size(),
                shared.getFirst().frequencyHz(),
                shared.getLast().frequencyHz(),
                distance.applyAsDouble(worst),
                worst.frequencyHz(),
                Math.sqrt(shared.stream()
                        .mapToDouble(distance)
                        .map(d -> d * d)
                        .average()
                        .orElseThrow()),
                shared.stream()
                        .mapToDouble(point ->
                                Math.abs(theirs.apply(point).abs() - point.s11().abs()))
                        .max()
                        .orElseThrow(),
                withPhase));
    }
}
