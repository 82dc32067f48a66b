package org.hornbench.formats.internal.patterntable;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hornbench.formats.internal.table.Column;

/** The variant of a design that each column of an HFSS report is for: the variables after the dash in its heading. */
final class Variants {
    private static final Pattern VARIABLE = Pattern.compile("(?i)(?<![\\w$])(?!phi=|theta=|freq=)[\\w$]++='[^']*'");

    private Variants() {}

    /** Returns for each column the variables in which the columns differ. */
    static Map<Column, String> of(List<ValueColumn> values) {
        Map<Column, List<String>> settings = new HashMap<>();
        values.forEach(value -> settings.put(
                value.column(),
                VARIABLE.matcher(value.column().heading().text())
                        .results()
                        .map(MatchResult::group)
                        .toList()));
        Set<String> common = new HashSet<>(
                Objects.requireNonNull(settings.get(values.getFirst().column())));
        settings.values().forEach(common::retainAll);
        Map<Column, String> variants = new HashMap<>();
        settings.forEach((column, own) -> variants.put(
                column,
                own.stream()
                        .filter(setting -> !common.contains(setting))
                        .collect(Collectors.joining(" "))
                        .replace("'", "")));
        return variants;
    }
}
