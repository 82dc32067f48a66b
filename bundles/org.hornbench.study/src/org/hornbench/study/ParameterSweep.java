package org.hornbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Quantities;
import org.hornbench.horn.Design;

/** A design at every combination of some values. The first knob changes fastest. */
public record ParameterSweep(Design design, List<Knob> knobs, List<Trial> trials) {
    private static final int MOST = 100_000;

    /**
     * Runs texts such as flare_length=300mm:400mm:11 or rim=flat,round.
     *
     * @param done is told after each trial, on any thread, how to get those that are done so far
     */
    public static ParameterSweep run(
            Design given, List<String> texts, int threads, Progress progress, Consumer<Supplier<ParameterSweep>> done) {
        Design design = Solvers.chosen(given); // once for all, since a change of solver would put a step in the curves
        List<Knob> knobs = new ArrayList<>();
        List<List<Double>> grid = List.of(List.of());
        for (String text : texts.isEmpty() ? List.of("") : texts) {
            String[] parts = text.split("=", 2);
            List<Knob> named = parts.length == 2 ? Knob.named(parts[0], design.dimensions()) : List.of();
            if (named.size() != 1
                    || knobs.stream().anyMatch(other -> other.isSameAs(named.getFirst(), design.dimensions()))) {
                throw new InputException(
                        Text.quote(text) + " does not give the values of one more number.",
                        "Write KEY=START:STOP:POINTS or KEY=A,B,C.");
            }
            knobs.add(named.getFirst());
            List<List<Double>> before = grid;
            List<Double> values = values(named.getFirst(), parts[1], design.dimensions());
            if ((long) before.size() * values.size() > MOST) {
                throw new InputException("There are more than " + MOST + " combinations.", "Take fewer points.");
            }
            grid = values.stream()
                    .flatMap(value -> before.stream()
                            .map(others -> Stream.concat(others.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        design.problem(threads); // refuses what no trial could solve
        List<Trial> sofar = Collections.synchronizedList(new ArrayList<>());
        return new ParameterSweep(
                design, List.copyOf(knobs), Parallel.map("Designs", grid, threads, progress, settings -> {
                    Trial trial = Trial.of(design, knobs, settings, progress);
                    sofar.add(trial);
                    done.accept(() -> new ParameterSweep(design, knobs, List.copyOf(sofar)));
                    return trial;
                }));
    }

    /** Reads the values of one knob, as START:STOP:POINTS or as a list. */
    public static List<Double> values(Knob knob, String text, Values dimensions) {
        List<String> parts = text.contains(":") ? Quantities.range(text) : List.of();
        if (parts.size() != 3) {
            List<String> items = knob.isWhole()
                    ? List.of(text.strip().split("\\s*[,;]\\s*|(?<=\\d)\\s+", -1))
                    : knob.dimension() == Dimension.NUMBER ? Quantities.bareList(text) : Quantities.list(text);
            if (!knob.isWhole()
                    && items.stream().anyMatch(item -> Quantities.range(item).size() > 1)) {
                throw new InputException(
                        Text.quote(text) + " does not say how many values to take.", "Write START:STOP:POINTS.");
            }
            return items.stream().map(item -> knob.parse(item, dimensions)).toList();
        }
        var points = CountParameter.of("The number of points", 2, MOST, "");
        int count = points.check(points.parse(parts.get(2)));
        double start = knob.parse(parts.get(0), dimensions);
        double stop = knob.parse(parts.get(1), dimensions);
        return IntStream.range(0, count)
                .mapToObj(i -> knob.parse(knob.format(start + (stop - start) * i / (count - 1), 10)))
                .distinct()
                .toList();
    }
}
