package org.hornbench.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.StandardFigures;

/**
 * What a study keeps of one design.
 *
 * @param settings of its knobs, in order
 * @param followed the figures that it keeps
 * @param figures for each frequency, in the order of those, and NaN where unknown; empty if it could not be solved
 * @param missedFigures those whose requirements it misses at any frequency
 * @param remarks its warnings, or why it could not be solved
 */
public record Trial(
        List<Double> settings,
        List<FigureOfMerit> followed,
        List<double[]> figures,
        Set<FigureOfMerit> missedFigures,
        List<String> remarks) {
    /** Keeps the figures of {@link Measure} alone. */
    public Trial(List<Double> settings, List<double[]> figures, Set<Requirement> missed, List<String> remarks) {
        this(
                settings,
                Measure.figures(),
                figures,
                missed.stream().map(Requirement::figure).collect(Collectors.toSet()),
                remarks);
    }

    /** Returns the figures that studies of a design follow: those of {@link Measure}, then its further ones. */
    public static List<FigureOfMerit> followedIn(Design design) {
        return Stream.concat(Measure.figures().stream(), design.requirements().furtherFigures().stream())
                .distinct()
                .toList();
    }

    static Trial of(Design design, List<Knob> knobs, List<Double> settings, Progress progress) {
        try {
            Design changed = design.withDimensions(Rework.turned(design, knobs, settings));
            return of(settings, Simulation.run(changed, BeamOptions.DEFAULTS, 1, progress.quiet()));
        } catch (InputException | ArithmeticException e) {
            return new Trial(
                    settings, followedIn(design), List.of(), Set.of(), List.of(String.valueOf(e.getMessage())));
        }
    }

    static Trial of(List<Double> settings, Simulation simulation) {
        // The verdict has the others anyway, and a chart may ask for any of them.
        List<FigureOfMerit> followed = Stream.concat(
                        followedIn(simulation.design()).stream(), StandardFigures.all().stream())
                .distinct()
                .toList();
        List<double[]> figures = new ArrayList<>();
        Set<FigureOfMerit> missed = new HashSet<>();
        Set<String> remarks = new LinkedHashSet<>();
        for (Prediction prediction : simulation.predictions()) {
            Verdict verdict = prediction.verdict();
            figures.add(followed.stream()
                    .mapToDouble(figure -> verdict.value(figure).orElse(Double.NaN))
                    .toArray());
            verdict.checks().stream().filter(check -> !check.met()).forEach(check -> missed.add(check.figure()));
            remarks.addAll(prediction.warnings());
            remarks.addAll(prediction.unknownFigures(simulation.design().requirements()));
        }
        return new Trial(settings, followed, List.copyOf(figures), Set.copyOf(missed), List.copyOf(remarks));
    }

    /**
     * Returns the classic requirements that it misses.
     *
     * @deprecated use {@link #missedFigures()}, which leaves none out
     */
    @Deprecated
    public Set<Requirement> missed() {
        return missedFigures.stream()
                .flatMap(figure -> Requirement.of(figure).stream())
                .collect(Collectors.toSet());
    }

    /** Returns dimensions with this trial's settings of the given knobs. */
    public Values appliedTo(Values values, List<Knob> knobs) {
        return Knob.set(values, knobs, settings);
    }

    public boolean isSolved() {
        return !figures.isEmpty();
    }

    public boolean met() {
        return isSolved() && missedFigures.isEmpty();
    }

    /** Returns a figure at one of the frequencies, or NaN. */
    public double figure(int frequency, Measure measure) {
        return value(frequency, measure.figure());
    }

    /** Returns any figure that it follows at one of the frequencies, or NaN. */
    public double value(int frequency, FigureOfMerit figure) {
        int column = followed.indexOf(figure);
        return isSolved() && column >= 0 ? figures.get(frequency)[column] : Double.NaN;
    }

    /**
     * Returns the remarks of some trials with how often each was made. Of those that differ only in numbers, the first
     * stands for all.
     */
    public static List<String> remarks(List<Trial> trials) {
        Map<String, Set<String>> texts = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (Trial trial : trials) {
            Set<String> kinds = new HashSet<>();
            for (String remark : trial.remarks) {
                String text = (trial.isSolved() ? "" : "Not solved. ") + remark;
                String kind = SweepWarnings.words(text);
                texts.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(text);
                counts.merge(kind, kinds.add(kind) ? 1 : 0, Integer::sum);
            }
        }
        return texts.entrySet().stream()
                .limit(20)
                .map(kind -> "In " + counts.get(kind.getKey()) + " of " + trials.size() + " designs"
                        + (kind.getValue().size() > 1 ? ", with the numbers of the first: " : ": ")
                        + kind.getValue().iterator().next())
                .toList();
    }
}
