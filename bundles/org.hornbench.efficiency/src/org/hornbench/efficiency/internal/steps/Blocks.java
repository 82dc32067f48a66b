package org.hornbench.efficiency.internal.steps;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.pattern.Pattern;

/** Finds the patterns that belong together among those of several files. */
final class Blocks {
    static final CountParameter EVERY = CountParameter.of(
                    "every",
                    2,
                    1000,
                    "Repeat the step on each run of so many patterns of one frequency; otherwise it takes the"
                            + " first two.")
            .optional();

    private Blocks() {}

    /** Returns the patterns of each frequency, in the order in which the frequencies first appear. */
    static Collection<List<Pattern>> byFrequency(List<Pattern> patterns) {
        Map<Long, List<Pattern>> groups = new LinkedHashMap<>();
        patterns.forEach(pattern -> groups.computeIfAbsent(
                        Math.round(pattern.info().frequencyHz().orElse(0)), key -> new ArrayList<>())
                .add(pattern));
        return groups.values();
    }

    /** Replaces the first two patterns of each run by what they make together. */
    static List<Pattern> joinPairs(List<Pattern> patterns, Values values, BiFunction<Pattern, Pattern, Pattern> join) {
        List<Pattern> result = new ArrayList<>();
        for (List<Pattern> group : byFrequency(patterns)) {
            int run = values.find(EVERY).orElse(group.size());
            if (run < 2 || group.size() % run != 0) {
                throw new InputException(
                        "One frequency has " + group.size() + " patterns, and this step needs runs of "
                                + Math.max(2, run) + ".",
                        "Give the files of each run one after another, all at the same frequencies.");
            }
            for (int start = 0; start < group.size(); start += run) {
                result.add(join.apply(group.get(start), group.get(start + 1)));
                result.addAll(group.subList(start + 2, start + run));
            }
        }
        return result;
    }
}
