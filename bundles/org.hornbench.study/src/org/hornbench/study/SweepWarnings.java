package org.hornbench.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hornbench.core.units.Dimension;

/** Gathers the warnings of a sweep, so that each is given once, with the frequencies to which it applies. */
final class SweepWarnings {
    /** A warning that has other numbers at more frequencies than this is given for one of them. */
    private static final int MOST_VARIANTS = 2;

    private static final java.util.regex.Pattern NUMBER =
            java.util.regex.Pattern.compile("-?\\d+(\\.\\d+)?(e[-+]?\\d+)?");

    /** For each kind of warning, its texts, and the frequencies of each. */
    private final Map<Kind, Map<String, List<Double>>> kinds = new LinkedHashMap<>();

    private int frequencies;

    /**
     * Warnings that differ only in their numbers.
     *
     * @param repeat tells apart those of one frequency, which are about different things
     */
    private record Kind(String words, int repeat) {}

    /** Returns a warning without its numbers. */
    static String words(String warning) {
        return NUMBER.matcher(warning).replaceAll("#");
    }

    void add(double frequencyHz, List<String> warnings) {
        frequencies++;
        Map<String, Integer> repeats = new HashMap<>();
        for (String warning : new LinkedHashSet<>(warnings)) {
            String words = words(warning);
            kinds.computeIfAbsent(new Kind(words, repeats.merge(words, 1, Integer::sum)), key -> new LinkedHashMap<>())
                    .computeIfAbsent(warning, key -> new ArrayList<>())
                    .add(frequencyHz);
        }
    }

    List<String> texts() {
        List<String> lines = new ArrayList<>();
        for (Map<String, List<Double>> texts : kinds.values()) {
            if (texts.size() <= MOST_VARIANTS) {
                texts.forEach((text, at) -> lines.add(at.size() == frequencies ? text : place(at) + ": " + text));
            } else {
                List<Double> all = texts.values().stream().flatMap(List::stream).toList();
                String example = List.copyOf(texts.keySet()).get(texts.size() / 2);
                lines.add(place(all) + ", with the numbers of "
                        + name(texts.get(example).getFirst()) + ": " + example);
            }
        }
        return lines;
    }

    private static String place(List<Double> at) {
        return at.size() == 1
                ? "At " + name(at.getFirst())
                : "At " + at.size() + " frequencies from " + name(Collections.min(at)) + " to "
                        + name(Collections.max(at));
    }

    private static String name(double frequencyHz) {
        return Dimension.FREQUENCY.format(frequencyHz, 6);
    }
}
