package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;

/** The role of each column of a section: frequency, design variable, or part of a trace. */
final class NetworkColumns {
    private static final String DESIGN_VARIABLE =
            "\\w*(length|width|height|radius|diameter|thickness)|gap|spacing|size|depth"
                    + "|offset|position|iter\\w*|epoch|generation|run|trial|pass";

    private final Section section;
    private final Unnamed unnamed;
    private final Map<Column, TraceName> names = new LinkedHashMap<>();
    private final Map<Column, Spread> spreads = new HashMap<>();
    private final List<Column> frequencies = new ArrayList<>();
    private final List<Column> variables = new ArrayList<>();

    NetworkColumns(Section section) {
        this.section = section;
        unnamed = new Unnamed(section);
        List<Column> columns = section.table().columns();
        IntStream.range(0, columns.size())
                .forEach(i -> names.put(
                        columns.get(i), TraceName.of(section.headings().get(i))));
        if (names.values().stream()
                .noneMatch(name -> name.is(Quantity.IMPEDANCE) && name.part() == Part.REAL)) { // then x is an axis
            names.replaceAll((column, name) ->
                    name.words().equals(" x ") || section.heading(column).matches("(?i).*" + Heading.UNDER + "x")
                            ? TraceName.of("")
                            : name);
        }
        nameByLayout(columns);
        findFrequencies();
        if (!frequencies.isEmpty()) {
            columns.stream().filter(this::isVariable).forEach(variables::add);
            inherit();
        }
    }

    private void nameByLayout(List<Column> columns) {
        if (columns.size() > 2
                && columns.get(0).place() == columns.get(1).place()
                && spread(columns.get(1)).reach() == 0) {
            // NumPy writes a table that has complex numbers with complex frequencies.
            names.put(columns.get(0), TraceName.of("frequency"));
            names.put(columns.get(1), TraceName.of("-"));
        } else if (columns.size() == 5
                && section.headings().stream().allMatch(String::isEmpty)
                && unnamed.isWithinCircle(columns.get(1), columns.get(2), Spread.WHOLE)
                && spread(columns.get(3)).min() > 5
                && spread(columns.get(4)).reach()
                        < 0.01 * spread(columns.get(3)).min()) {
            // CST's export of a Smith chart.
            names.put(columns.get(3), TraceName.of("reference re"));
            names.put(columns.get(4), TraceName.of("reference im"));
        } else if (columns.size() == 5
                && section.headings().stream().allMatch(String::isEmpty)
                && spread(columns.get(1)).isMagnitude()
                && spread(columns.get(3)).min() > 5
                && IntStream.range(section.from(), section.to())
                        .allMatch(row ->
                                Math.abs(Math.IEEEremainder(columns.get(4).number(row), 90)) < 1)) {
            // The same in polar form. A waveguide's impedance is real, or below cutoff imaginary.
            names.put(columns.get(3), TraceName.of("reference impedance mag"));
            names.put(columns.get(4), TraceName.of("reference impedance deg"));
        }
    }

    Spread spread(Column column) {
        return spreads.computeIfAbsent(column, section::spread);
    }

    TraceName name(Column column) {
        return Objects.requireNonNull(names.get(column));
    }

    List<Column> frequencies() {
        return frequencies;
    }

    /** Returns the columns whose values tell one sweep from another. */
    List<Column> variables() {
        return variables.stream()
                .filter(column ->
                        IntStream.range(section.from() + 1, section.to()).anyMatch(row -> !column.repeats(row))
                                || !column.isNumeric()
                                        && section.to() - section.from()
                                                < section.table().size())
                .toList();
    }

    List<Column> with(Quantity... kinds) {
        return names.keySet().stream()
                .filter(column -> name(column).is(kinds)
                        && column.hasNumbers()
                        && !frequencies.contains(column)
                        && !variables.contains(column))
                .toList();
    }

    // Curves may stand side by side, each after its own frequencies.
    private void findFrequencies() {
        List<Column> headed = with(Quantity.FREQUENCY);
        List<Column> swept =
                headed.stream().filter(column -> !spread(column).isConstant()).toList();
        List<Column> plain = swept.stream()
                .filter(column -> name(column).says("freq|frequency"))
                .toList();
        List<Column> chosen = !plain.isEmpty()
                ? plain
                : !swept.isEmpty()
                        ? swept
                        : headed.stream().skip(Math.max(0, headed.size() - 1)).toList();
        if (!chosen.isEmpty()) {
            frequencies.addAll(chosen);
            return;
        }
        List<Column> unknown = with(Quantity.UNKNOWN).stream()
                .filter(column ->
                        name(column).part() == Part.NONE && !name(column).says(DESIGN_VARIABLE))
                .toList();
        List<Column> rising =
                unknown.stream().filter(column -> spread(column).isSweep()).toList();
        boolean counted = rising.size() > 1
                && rising.get(1).place() == rising.get(0).place() + 1
                && rising.get(1) != names.keySet().stream().toList().getLast()
                && spread(rising.get(0)).min() <= 1
                && spread(rising.get(0)).max() - spread(rising.get(0)).min()
                        == spread(rising.get(0)).count() - 1;
        rising.stream().skip(counted ? 1 : 0).findFirst().ifPresent(first -> {
            if (counted) {
                names.put(rising.getFirst(), TraceName.of("index"));
            }
            if (unknown.stream()
                    .noneMatch(column -> column.place() < first.place()
                            && name(column).is(Quantity.UNKNOWN)
                            && spread(column).moving() > 0.5)) {
                Spread own = spread(first);
                rising.stream()
                        .filter(column -> column == first
                                || column.place() > first.place() + 1
                                        && spread(column).rising() > 0.95
                                        && Math.abs(spread(column).max() / own.max() - 1) < 0.3
                                        && own.count() > 8)
                        .forEach(frequencies::add);
            }
        });
    }

    // A variable stands still through a sweep; or it stands before the frequency, and has few values.
    private boolean isVariable(Column column) {
        Column frequency = frequencies.getFirst();
        TraceName name = name(column);
        boolean before = column.place() < frequency.place();
        if (frequencies.contains(column)
                || FrequencyColumn.units(section, frequency).equals(Optional.of(column))
                || name.is(Quantity.VSWR, Quantity.REFERENCE)
                || !name.port().isEmpty()
                || name.says("ohms?|ω")
                        && names.values().stream().noneMatch(each -> each.is(Quantity.REFLECTION, Quantity.VSWR))
                || name.is(Quantity.REFLECTION) && !before
                || !before
                        && column.isNumeric()
                        && (name.part() != Part.NONE
                                || name.is(Quantity.IMPEDANCE)
                                || spread(column).isConstant())) {
            return false;
        }
        int from = section.from();
        boolean steady = IntStream.range(from + 1, section.to())
                .allMatch(row -> column.repeats(row) || frequency.number(row) <= frequency.number(row - 1));
        if (steady && (spread(frequency).moving() > 0.5 || before)) {
            return before || !column.isNumeric() || spread(column).moving() <= 0.5;
        }
        return before
                && spread(frequency).moving() <= 0.5
                && !name.says("index|idx|pnt|points?|no|nr|time\\w*|date")
                && 2
                                * IntStream.range(from, section.to())
                                        .mapToObj(column::text)
                                        .distinct()
                                        .count()
                        <= section.to() - from;
    }

    // A bare "Phase" or "Imag" belongs to the column before it.
    private void inherit() {
        List<Column> columns = List.copyOf(names.keySet());
        for (int i = 1; i < columns.size(); i++) {
            Column column = columns.get(i);
            TraceName name = name(column);
            TraceName before = name(columns.get(i - 1));
            boolean angle = name.is(Quantity.ANGLE) && before.is(Quantity.IMPEDANCE) && before.part() != Part.IMAGINARY;
            boolean completes =
                    name.part() == Part.PHASE || name.part() == Part.IMAGINARY && before.part() == Part.REAL;
            if ((angle || name.is(Quantity.UNKNOWN) && completes)
                    && !variables.contains(column)
                    && !variables.contains(columns.get(i - 1))
                    && !before.is(Quantity.FREQUENCY, Quantity.VSWR, Quantity.ANGLE)) {
                names.put(column, name.as(before.quantity(), before.port()).as(angle ? Part.PHASE : name.part()));
            }
        }
        adoptListedParameters();
    }

    // Some analysers name their traces in a line of the header, and only the formats in the headings.
    private void adoptListedParameters() {
        List<Column> unknown = with(Quantity.UNKNOWN);
        for (String note : section.notes()) {
            List<TraceName> listed = Pattern.compile("(?i)\\bS\\d\\d\\b")
                    .matcher(note)
                    .results()
                    .map(found -> TraceName.of(found.group()))
                    .toList();
            if (listed.size() > 1
                    && !unknown.isEmpty()
                    && unknown.size() % listed.size() == 0
                    && unknown.size() <= 2 * listed.size()) {
                for (int i = 0; i < unknown.size(); i++) {
                    TraceName parameter = listed.get(i * listed.size() / unknown.size());
                    names.put(unknown.get(i), name(unknown.get(i)).as(parameter.quantity(), parameter.port()));
                }
                return;
            }
        }
    }

    /** Returns a column that is the angle of a pattern, if there is one. */
    Optional<Column> angle() {
        return names.keySet().stream()
                .filter(column -> {
                    TraceName name = name(column);
                    Spread values =
                            name.is(Quantity.ANGLE, Quantity.UNKNOWN) && !column.isGiven() || name.is(Quantity.ANGLE)
                                    ? spread(column)
                                    : Spread.of(column, 0, 0);
                    boolean headed = name.is(Quantity.ANGLE)
                            || name.says("angle|angulo|winkel|deg|degrees?|grad|grados")
                                    && !name.says("phase|fase|arg");
                    boolean noFrequency = names.values().stream().noneMatch(each -> each.is(Quantity.FREQUENCY));
                    boolean fixedFrequency = frequencies.isEmpty()
                            || spread(frequencies.getFirst()).moving() <= 0.5;
                    return !values.isConstant()
                            && (headed
                                            && (noFrequency && column.place() <= 2 && !unnamed.speaksOfReflection()
                                                    || fixedFrequency
                                                    || values.moving() <= 0.5)
                                    || noFrequency
                                            && column.place() <= 2
                                            && values.isAxis()
                                            && (column.place() == 1 || fixedFrequency));
                })
                .findFirst();
    }

    /** Returns the frequencies of a column: the nearest before it, or else the first. */
    Column frequencyOf(Column column) {
        return frequencies.stream()
                .filter(each -> each.place() < column.place())
                .reduce((first, last) -> last)
                .orElse(frequencies.getFirst());
    }

    Section section() {
        return section;
    }

    Unnamed unnamed() {
        return unnamed;
    }

    /** Returns whether a column is neither a frequency nor a variable. */
    boolean isValue(Column column) {
        return !frequencies.contains(column) && !variables.contains(column);
    }

    boolean speaksOfReflection() {
        return unnamed.speaksOfReflection();
    }
}
