package org.hornbench.formats.internal.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;

/** The input impedances or reflections that a solver's listing gives for its sources, gathered into sweeps. */
final class ListedSources {
    private static final double USUAL_OHMS = 50;

    /** A source at one frequency. A port has a reflection, and any other source an impedance. */
    private record Value(double frequencyHz, Complex value, boolean reflection) {}

    private record Run(String source, Map<Double, Value> values) {}

    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Run> latest = new LinkedHashMap<>();
    private final Map<String, Double> references = new HashMap<>();
    private boolean untuned;

    /** Adds a value. Another at a frequency that the source has had belongs to a changed model, and a new sweep. */
    void add(String source, OptionalDouble frequencyHz, Complex value, boolean reflection) {
        untuned |= frequencyHz.isEmpty();
        frequencyHz.ifPresent(hz -> {
            var added = new Value(hz, value, reflection);
            Run run = latest.getOrDefault(source, new Run(source, new TreeMap<>()));
            if (!run.values.getOrDefault(hz, added).equals(added)) {
                run = new Run(source, new TreeMap<>());
            }
            if (run.values.isEmpty()) {
                runs.add(run);
                latest.put(source, run);
            }
            run.values.put(hz, added);
        });
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    void refer(String source, double ohms) {
        references.put(source, ohms);
    }

    /**
     * Returns what the caller wants of a listing, and says what else it holds.
     *
     * @param noPattern the error if a pattern is needed and there is none
     */
    Dataset with(InputFile file, List<Pattern> patterns, InputException noPattern) {
        ReadOptions.Content wanted = file.options().wanted();
        if (untuned && wanted != ReadOptions.Content.PATTERN) {
            file.warn("A source's match stands under no frequency, and was left out.");
        }
        if (wanted == ReadOptions.Content.REFLECTION && !runs.isEmpty()) {
            return new Dataset(List.of(), sweeps(file));
        } else if (patterns.isEmpty() && (runs.isEmpty() || wanted == ReadOptions.Content.PATTERN)) {
            throw noPattern;
        } else if (wanted == ReadOptions.Content.PATTERN && !runs.isEmpty()) {
            file.describe("it also lists the match, which hornbench impedance reads");
            return Dataset.ofPatterns(patterns);
        }
        return new Dataset(patterns, runs.isEmpty() ? List.of() : sweeps(file));
    }

    /** Returns whether the caller has no use for patterns. */
    boolean suffices(InputFile file) {
        return file.options().wanted() == ReadOptions.Content.REFLECTION && !runs.isEmpty();
    }

    private List<ReflectionSweep> sweeps(InputFile file) {
        List<String> sources = List.copyOf(latest.keySet());
        int port = file.options().port();
        if (port > sources.size()) {
            throw file.error("There is no source " + port + ".", "Give --port from 1 to " + sources.size() + ".");
        }
        if (sources.size() > 1 && sources.stream().anyMatch(name -> !name.matches(".*port \\d+"))) {
            file.describe("each source's match is that with the model's other sources as they were set");
        }
        return runs.stream()
                .filter(run -> port == 1 || run.source.equals(sources.get(port - 1)))
                .map(run -> sweep(file, run))
                .toList();
    }

    private ReflectionSweep sweep(InputFile file, Run run) {
        boolean guide = run.values.values().iterator().next().reflection;
        double ohms = guide ? 1 : references.getOrDefault(run.source, USUAL_OHMS);
        file.describe(
                guide
                        ? "a port's reflection, with impedances in units of the port's own"
                        : "the input impedance, referred to " + Text.number(ohms, 6) + " Ω");
        List<Reflection> points = new ArrayList<>();
        for (Value each : run.values.values()) {
            Complex s11 =
                    each.reflection ? each.value : each.value.subtract(ohms).divide(each.value.add(ohms));
            if (!(s11.abs() < 1e6 && Double.isFinite(each.frequencyHz))) {
                throw file.error(
                        "The match of " + Text.quote(run.source) + " is not a usable number.",
                        "Check the model's source.");
            }
            points.add(new Reflection(each.frequencyHz, s11));
        }
        return ReflectionSweep.of(run.source, points, ohms);
    }
}
