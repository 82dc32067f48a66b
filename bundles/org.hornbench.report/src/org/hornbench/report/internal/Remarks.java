package org.hornbench.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hornbench.report.AnalysedPattern;

/** Gathers what is said of several patterns, so that each thing is said once. */
public final class Remarks {
    private Remarks() {}

    /**
     * Returns each distinct remark after its source, and after the numbers of its patterns unless it is true of all.
     */
    public static List<String> of(List<AnalysedPattern> patterns, Function<AnalysedPattern, List<String>> remarks) {
        Map<List<String>, List<Integer>> where = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < patterns.size(); i++) {
            AnalysedPattern pattern = patterns.get(i);
            counts.merge(pattern.source(), 1, Integer::sum);
            for (String remark : new LinkedHashSet<>(remarks.apply(pattern))) {
                where.computeIfAbsent(List.of(pattern.source(), remark), key -> new ArrayList<>())
                        .add(i + 1);
            }
        }
        List<String> lines = new ArrayList<>();
        where.forEach((key, numbers) -> {
            String some = numbers.stream().limit(8).map(Object::toString).collect(Collectors.joining(", "))
                    + (numbers.size() > 8 ? ", …" : "");
            lines.add(key.getFirst() + (numbers.size() == counts.get(key.getFirst()) ? "" : " (result " + some + ")")
                    + ": " + key.get(1));
        });
        return lines;
    }
}
