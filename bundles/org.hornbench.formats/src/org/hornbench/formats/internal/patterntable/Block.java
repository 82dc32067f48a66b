package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hornbench.formats.internal.patterntable.PatternLabel.Part;
import org.hornbench.formats.internal.table.Table;

/**
 * The columns and rows of a table that make one pattern.
 *
 * @param parts the columns of each component; none is empty
 */
record Block(ColumnRoles roles, String label, OptionalDouble frequencyHz, Map<Part, List<ComponentColumns>> parts) {
    static Block of(ColumnRoles roles, String label, OptionalDouble frequencyHz, List<Source> sources) {
        Table table = roles.columns().table();
        Map<Part, List<Source>> sorted = new EnumMap<>(Part.class);
        boolean crossNamed = sources.stream().anyMatch(source -> source.part().equals(Optional.of(Part.CROSS)));
        Part previous = Part.TOTAL;
        for (Source source : sources) { // a bare phase belongs to the column before it
            previous = source.part()
                    .orElse(source.quantity().isSecondHalf() ? previous : crossNamed ? Part.CO : Part.TOTAL);
            sorted.computeIfAbsent(previous, key -> new ArrayList<>()).add(source);
        }
        Map<Part, List<ComponentColumns>> parts = new EnumMap<>(Part.class);
        sorted.forEach((part, list) -> parts.put(part, ComponentColumns.of(table, roles, list)));
        parts.values().removeIf(List::isEmpty);
        return new Block(roles, label, frequencyHz, parts);
    }

    Table table() {
        return roles.columns().table();
    }

    List<ComponentColumns> part(Part part) {
        return parts.getOrDefault(part, List.of());
    }

    List<ComponentColumns> all() {
        return parts.values().stream().flatMap(List::stream).toList();
    }

    Axes axes() {
        return all().getFirst().axes();
    }

    /**
     * Parts the block into several.
     *
     * @param pieces gives the pieces of a component's columns, each under the name of the block that it goes to
     */
    List<Block> split(Function<ComponentColumns, Map<String, ComponentColumns>> pieces) {
        Map<String, Map<Part, List<ComponentColumns>>> named = new LinkedHashMap<>();
        parts.forEach((part, list) -> list.forEach(columns -> pieces.apply(columns)
                .forEach((name, piece) -> named.computeIfAbsent(name, any -> new EnumMap<>(Part.class))
                        .computeIfAbsent(part, any -> new ArrayList<>())
                        .add(piece))));
        return named.entrySet().stream()
                .map(entry -> new Block(
                        roles,
                        label.isEmpty() ? entry.getKey() : label + ", " + entry.getKey(),
                        frequencyHz,
                        entry.getValue()))
                .toList();
    }

    /** Parts the block by a name for each row. */
    List<Block> splitRows(BiFunction<ComponentColumns, Integer, String> name) {
        return split(columns -> {
            Map<String, BitSet> rows = new LinkedHashMap<>();
            columns.source().rows().stream()
                    .forEach(row -> rows.computeIfAbsent(name.apply(columns, row), any -> new BitSet())
                            .set(row));
            Map<String, ComponentColumns> pieces = new LinkedHashMap<>();
            rows.forEach((text, some) -> pieces.put(text, columns.withRows(some)));
            return pieces;
        });
    }
}
