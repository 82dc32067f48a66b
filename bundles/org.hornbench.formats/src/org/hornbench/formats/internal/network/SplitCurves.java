package org.hornbench.formats.internal.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hornbench.formats.internal.network.Trace.Scale;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;

/** Joins a size to its phase, or a real part to its imaginary one, where each is a curve of its own in one file. */
final class SplitCurves {
    /** What the two halves of a trace have in common. */
    private record Key(
            Quantity quantity,
            boolean cartesian,
            String port,
            String variant,
            String rest,
            List<String> parameters,
            List<Double> frequencies) {}

    private SplitCurves() {}

    /**
     * Puts the joined traces in the place of their first halves.
     *
     * @param traces those of each section
     * @return the indices of the sections that were second halves
     */
    static Set<Integer> join(List<NetworkColumns> sections, List<List<Trace>> traces) {
        Map<Key, Deque<Integer>> seconds = new HashMap<>();
        for (int i = 0; i < sections.size() && sections.size() > 1; i++) {
            NetworkColumns section = sections.get(i);
            Optional<Column> curve = curve(section).filter(column -> isSecond(section.name(column)));
            if (curve.isPresent()) {
                seconds.computeIfAbsent(key(section, curve.get()), key -> new ArrayDeque<>())
                        .add(i);
            }
        }
        Set<Integer> used = new HashSet<>();
        for (int i = 0; i < sections.size() && !seconds.isEmpty(); i++) {
            NetworkColumns first = sections.get(i);
            Optional<Column> curve = curve(first).filter(column -> !isSecond(first.name(column)));
            Deque<Integer> waiting = curve.map(column -> seconds.getOrDefault(key(first, column), new ArrayDeque<>()))
                    .orElseGet(ArrayDeque::new);
            if (!waiting.isEmpty()) {
                int other = waiting.removeFirst();
                used.add(other);
                traces.set(i, List.of(joined(first, sections.get(other))));
            }
        }
        return used;
    }

    private static Optional<Column> curve(NetworkColumns section) {
        List<Column> values = section.with(Quantity.REFLECTION, Quantity.IMPEDANCE, Quantity.ADMITTANCE);
        return values.size() == 1 && section.frequencies().size() == 1
                ? Optional.of(values.getFirst())
                        .filter(column -> section.name(column).is(Quantity.REFLECTION)
                                || section.name(column).part() != Part.DECIBELS)
                : Optional.empty();
    }

    private static boolean isSecond(TraceName name) {
        return name.part() == Part.PHASE || name.part() == Part.IMAGINARY;
    }

    private static Key key(NetworkColumns roles, Column column) {
        TraceName name = roles.name(column);
        Section section = roles.section();
        return new Key(
                name.quantity(),
                name.part() == Part.REAL || name.part() == Part.IMAGINARY,
                name.port(),
                name.variant(),
                name.rest(),
                section.notes().stream()
                        .filter(note -> note.matches("(?i)\\W*parameters\\s*=.*"))
                        .toList(),
                IntStream.range(section.from(), section.to())
                        .mapToObj(roles.frequencies().getFirst()::number)
                        .toList());
    }

    private static Trace joined(NetworkColumns first, NetworkColumns second) {
        Column a = curve(first).orElseThrow();
        Column b = curve(second).orElseThrow();
        TraceName name = first.name(a);
        boolean cartesian = name.part() == Part.REAL;
        first.section()
                .table()
                .file()
                .describe((cartesian ? "the imaginary part" : "the phase") + " is a curve of its own");
        return new Trace(
                name,
                cartesian
                        ? Scale.REAL
                        : name.is(Quantity.REFLECTION) ? first.unnamed().scale(a, name) : Scale.MAGNITUDE,
                a,
                Optional.of(b),
                !cartesian && second.unnamed().isRadians(b, second.name(b)),
                second.section().from() - first.section().from());
    }
}
