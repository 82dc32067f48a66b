package org.hornbench.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;

/**
 * What a study keeps of one design.
 *
 * @param settings of its knobs, in order
 * @param figures for each frequency, by {@link Measure}'s order, and NaN where unknown; empty if it could not be solved
 * @param missed the requirements that it misses at any frequency
 * @param remarks its warnings, or why it could not be solved
 */
public record Trial(List<Double> settings, List<double[]> figures, Set<Requirement> missed, List<String> remarks) {
    static Trial of(Design design, List<Knob> knobs, List<Double> settings, Progress progress) {
        try {
            return of(
                    settings,
                    Simulation.run(
                            design.withDimensions(Knob.set(design.dimensions(), knobs, settings)),
                            BeamOptions.DEFAULTS,
                            1,
                            progress.quiet()));
        } catch (InputException | ArithmeticException e) {
            return new Trial(settings, List.of(), Set.of(), List.of(String.valueOf(e.getMessage())));
        }
    }

    static Trial of(List<Double> settings, Simulation simulation) {
        return new Trial(
                settings,
                simulation.predictions().stream()
                        .map(each -> Arrays.stream(Measure.values())
                                .mapToDouble(measure -> measure.of(each).orElse(Double.NaN))
                                .toArray())
                        .toList(),
                simulation.predictions().stream()
                        .flatMap(each -> each.verdict().checks().stream())
                        .filter(check -> !check.met())
                        .map(Check::requirement)
                        .collect(Collectors.toSet()),
                simulation.predictions().stream()
                        .flatMap(each -> each.warnings().stream())
                        .distinct()
                        .toList());
    }

    /** Returns dimensions with this trial's settings of the given knobs. */
    public Values appliedTo(Values values, List<Knob> knobs) {
        return Knob.set(values, knobs, settings);
    }

    public boolean isSolved() {
        return !figures.isEmpty();
    }

    public boolean met() {
        return isSolved() && missed.isEmpty();
    }

    /** Returns a figure at one of the frequencies, or NaN. */
    public double figure(int frequency, Measure measure) {
        return isSolved() ? figures.get(frequency)[measure.ordinal()] : Double.NaN;
    }

    /** Returns the remarks of some trials, each once, with how often it was made. */
    public static List<String> remarks(List<Trial> trials) {
        return trials.stream()
                .flatMap(trial -> trial.remarks.stream().map(text -> (trial.isSolved() ? "" : "Not solved. ") + text))
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .limit(20)
                .map(entry -> "In " + entry.getValue() + " of " + trials.size() + " designs: " + entry.getKey())
                .toList();
    }
}
