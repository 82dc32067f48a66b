package org.hornbench.formats.internal.patterntable;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** The titles among a table's rows, which part it into sections such as planes or frequencies. */
final class Sections {
    private Sections() {}

    /**
     * Returns the title in force from each row on. Text among the rows starts a section if it says something of a
     * pattern or if the angles start again there; otherwise it may be a damaged row.
     */
    static NavigableMap<Integer, String> of(Table table, ColumnRoles roles) {
        NavigableMap<Integer, String> titles = new TreeMap<>();
        Column angle = roles.axes().getFirst().main().column();
        List<Integer> footer = new ArrayList<>();
        String own = angle.heading().text();
        for (Table.Note note : table.notes()) {
            boolean inside = note.row() > 0 && note.row() < table.size();
            String text = note.text().replaceAll("^[\\s#!%/\"]+|[\\s,;:\"]+$", "");
            if (inside
                    && !own.isEmpty()
                    && text.startsWith(own)
                    && !note.repeatsHeadings()
                    && !text.matches(
                            ".{" + own.length() + "}\\s*[=:]?\\s*[-+]?\\d.*")) { // other headings for the same angle
                text = text.substring(own.length()).replaceAll("^[\\s,;\"]+", "");
                titles.putIfAbsent(
                        0,
                        roles.values().stream()
                                .map(value -> value.column().heading().text())
                                .collect(Collectors.joining("\t")));
                titles.merge(note.row(), text, (a, b) -> a + " " + b);
            } else if (note.row() < table.size()
                    && !note.repeatsHeadings()
                    && PatternLabel.of(text).saysSomething()) {
                titles.merge(note.row(), text, (a, b) -> a + " " + b);
            } else if (inside && !note.harmless()) {
                if (angle.number(note.row()) != angle.number(0)) {
                    throw table.file()
                            .error(
                                    note.line(),
                                    "This row holds no numbers.",
                                    "Correct it, or start it with # to make it a comment.");
                }
                titles.merge(note.row(), text, (a, b) -> a + " " + b);
            } else if (!note.harmless()) {
                footer.add(note.line());
            }
        }
        if (!footer.isEmpty()) {
            table.file()
                    .warn(
                            footer.size() == 1
                                    ? "Line " + footer.getFirst() + " holds no numbers, and was passed over."
                                    : "Lines " + footer.getFirst() + " to " + footer.getLast() + " are"
                                            + " no rows of the table, and were passed over.");
        }
        return titles;
    }

    /**
     * Returns whether two titles differ in more than component, plane and frequency, and so name different patterns.
     */
    static boolean nameOthers(Collection<String> titles) {
        Set<String> distinct = Set.copyOf(titles);
        return distinct.stream()
                        .map(PatternLabel::of)
                        .map(label -> List.of(
                                label.component(), label.fixedPhiRad(), label.fixedThetaRad(), label.frequencyHz()))
                        .distinct()
                        .count()
                < distinct.size();
    }

    /** Returns the names that a title gives to so many columns, if it is a row of headings that say nothing more. */
    static Optional<List<String>> headings(String title, int count) {
        return Optional.of(List.of(title.split("\\s*[\\t,;]\\s*|\\s{2,}")))
                .filter(names -> count > 1
                        && names.size() == count
                        && !PatternLabel.of(title).saysSomething());
    }
}
