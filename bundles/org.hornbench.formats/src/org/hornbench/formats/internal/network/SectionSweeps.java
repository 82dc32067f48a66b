package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Text;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.network.Trace.Scale;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Makes the sweeps of one section: one for each trace and each run of frequencies, without those that say the same. */
final class SectionSweeps {

    private static final double USUAL_OHMS = 50;
    private static final List<Double> OTHER_OHMS = List.of(75.0, 100.0, 150.0, 200.0, 300.0, 450.0, 600.0, 25.0, 12.5);
    private static final Pattern STATED_OHMS =
            Pattern.compile("(?i)(?<!alt |alt\\. )\\b(?:z[0o]|z_?ref|(?:reference|system|port) (?:impedance|resistance)"
                    + "|reference)\\b[\\s\"=:,;]*+(?:\\(ohms?\\)[\\s\"=:,;]*+)?"
                    + "(\\d{1,4}(?:\\.\\d+)?)(?![\\d.]|\\s*db)");
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)[-+]?(nan|inf(inity)?|∞|n/?a|#n/a|#num!|null|none|-+|1\\.#\\w+)");

    private final Section section;
    private final Table table;
    private final InputFile file;
    private final NetworkColumns columns;
    private final List<Trace> traces;
    private final List<Trace> guesses;
    private final Optional<Trace> referenceColumns;
    private final OptionalDouble statedOhms;
    private final Map<Trace, Double> inferredOhms = new HashMap<>();
    private final Set<Trace> taken = new LinkedHashSet<>();
    private final Set<Trace> repeats = new LinkedHashSet<>();
    private final Set<Trace> refused = new LinkedHashSet<>();

    /** A sweep, with what may tell it from others. */
    record Found(RawSweep sweep, Trace trace, String heading, String settings) {}

    /**
     * Takes some of a section's traces.
     *
     * @param guesses traces that count only where they are one of the others in a fuller form
     */
    SectionSweeps(Section section, NetworkColumns columns, List<Trace> traces, List<Trace> guesses) {
        this.section = section;
        this.columns = columns;
        this.traces = traces;
        this.guesses = guesses;
        table = section.table();
        file = table.file();
        referenceColumns = new Traces(columns).reference();
        statedOhms = Stream.concat(
                        section.notes().stream(),
                        table.notes().stream().filter(note -> note.row() == 0).map(Table.Note::text))
                .flatMap(note -> STATED_OHMS.matcher(note).results())
                .mapToDouble(found -> Double.parseDouble(found.group(1)))
                .filter(ohms -> ohms > 0)
                .findFirst();
    }

    List<Found> read() {
        List<Found> found = new ArrayList<>();
        for (Column column : columns.frequencies()) {
            List<Trace> own = Stream.concat(traces.stream(), guesses.stream())
                    .filter(trace -> columns.frequencyOf(trace.first()) == column)
                    .toList();
            if (own.stream().noneMatch(traces::contains)) {
                continue;
            }
            FrequencyColumn frequency = FrequencyColumn.of(
                    section,
                    column,
                    own.stream().allMatch(Trace::isImmittance)
                            && section.heading(column).isEmpty());
            groups(column).forEach((settings, rows) -> {
                if (isTransmission(rows.getFirst(), own)) {
                    file.warn("The rows of " + Text.quote(settings) + " are transmission, and are passed over.");
                    return;
                }
                for (int[] run :
                        Runs.of(rows.stream().mapToDouble(frequency::hertz).toArray())) {
                    int[] chosen = Arrays.stream(run).map(rows::get).toArray();
                    List<Trace> distinct = distinct(own, chosen);
                    if (distinct.isEmpty() && columns.frequencies().size() == 1) {
                        table.number(chosen[0], own.getFirst().first());
                    }
                    distinct.forEach(trace -> found.add(new Found(
                            sweep(frequency, trace, chosen), trace, section.heading(trace.first()), settings)));
                }
            });
        }
        tell();
        return found;
    }

    // A long table may name the parameter in a column of its own.
    private boolean isTransmission(int row, List<Trace> own) {
        return own.stream()
                        .allMatch(trace -> trace.name().is(Quantity.UNKNOWN)
                                || trace.name().says("param\\w*"))
                && columns.variables().stream()
                        .anyMatch(column -> !column.isNumeric()
                                && TraceName.of(column.text(row)).is(Quantity.TRANSMISSION));
    }

    private Map<String, List<Integer>> groups(Column frequency) {
        List<Column> variables = columns.variables();
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        String settings = "";
        for (int row = section.from(); row < section.to(); row++) {
            int at = row;
            if (Double.isNaN(frequency.number(row))
                    && frequency.text(row).isEmpty()
                    && columns.frequencies().size() > 1) {
                continue;
            } // beside a longer curve
            if (frequency.text(row).matches("(?i)(best|worst|min|max|minimum|maximum|mean|average):?")) {
                file.warn("Line " + table.lines()[row] + " is a summary, and was passed over.");
                continue;
            }
            table.number(row, frequency);
            if (groups.isEmpty() || variables.stream().anyMatch(column -> !column.repeats(at))) {
                settings = variables.stream().map(column -> setting(column, at)).collect(Collectors.joining(", "));
            }
            groups.computeIfAbsent(settings, key -> new ArrayList<>()).add(row);
        }
        return groups;
    }

    private String setting(Column column, int row) {
        Matcher parts = Pattern.compile("(.*?)\\s*\\[(.*)]").matcher(section.heading(column));
        if (!column.isNumeric()) {
            return column.text(row);
        }
        return parts.matches()
                ? parts.group(1) + "=" + column.text(row) + parts.group(2)
                : (section.heading(column).isEmpty() ? "column " + column.place() : section.heading(column)) + "="
                        + column.text(row);
    }

    // The fullest form of each trace stands for the others.
    private List<Trace> distinct(List<Trace> all, int[] rows) {
        List<Trace> present = all.stream()
                .filter(trace ->
                        Arrays.stream(rows).anyMatch(row -> !trace.value(row).isNaN()))
                .toList();
        List<Trace> stated = present.stream()
                .filter(trace -> !trace.isImmittance() && traces.contains(trace))
                .toList();
        List<Trace> kept = new ArrayList<>();
        for (Trace trace : present.stream()
                .sorted(Comparator.comparing((Trace each) -> !each.hasPhase())
                        .thenComparing(Trace::isImmittance)
                        .thenComparing(Trace::scale))
                .toList()) {
            List<Trace> witnesses = stated.stream()
                    .filter(other -> other.name().variant().equals(trace.name().variant()))
                    .toList();
            if ((guesses.contains(trace) || trace.isImmittance() && !witnesses.isEmpty())
                    && !isBorneOut(
                            trace,
                            guesses.contains(trace)
                                    ? present.stream().filter(traces::contains).toList()
                                    : witnesses,
                            rows)) {
                refused.add(trace);
            } else if (kept.stream()
                    .anyMatch(other -> (other.scale() != trace.scale()
                                    || other.isImmittance() != trace.isImmittance()
                                    || other.name().quantity() != trace.name().quantity()
                                    || other.name().part() != trace.name().part())
                            && other.name().variant().equals(trace.name().variant())
                            && agree(trace, other, rows))) {
                repeats.add(trace);
            } else {
                kept.add(trace);
            }
        }
        taken.addAll(kept);
        return present.stream().filter(kept::contains).toList();
    }

    // An impedance beside a VSWR shows which reference was meant.
    private boolean isBorneOut(Trace trace, List<Trace> witnesses, int[] rows) {
        BooleanSupplier agrees = () -> witnesses.stream().anyMatch(other -> agree(trace, other, rows));
        if (agrees.getAsBoolean()) {
            if (trace.isImmittance() && statedOhms.isEmpty()) {
                inferredOhms.putIfAbsent(trace, USUAL_OHMS);
            }
            return true;
        }
        for (double ohms : trace.isImmittance() && !inferredOhms.containsKey(trace) ? OTHER_OHMS : List.<Double>of()) {
            inferredOhms.put(trace, ohms);
            if (agrees.getAsBoolean()) {
                return true;
            }
            inferredOhms.remove(trace);
        }
        return false;
    }

    private boolean agree(Trace one, Trace other, int[] rows) {
        return Trace.agree(
                rows,
                row -> one.reflection(row, reference(one, row)).abs(),
                row -> other.reflection(row, reference(other, row)).abs());
    }

    private Complex reference(Trace trace, int row) {
        return referenceColumns
                .map(ohms -> ohms.value(row))
                .filter(ohms -> !ohms.isNaN())
                .orElseGet(() -> new Complex(inferredOhms.getOrDefault(trace, statedOhms.orElse(USUAL_OHMS))));
    }

    private RawSweep sweep(FrequencyColumn frequency, Trace trace, int[] rows) {
        var sweep = new RawSweep("", new ArrayList<>(), new ArrayList<>(), trace.hasPhase(), new ArrayList<>());
        for (int row : rows) {
            double hertz = frequency.hertz(row);
            Complex reference = reference(trace, row);
            Complex s11 = trace.reflection(row, reference);
            boolean zeros = trace.isImmittance() && trace.value(row).abs() == 0;
            if (!s11.isNaN() && !zeros) {
                sweep.points()
                        .add(Touchstone.point(
                                file, table.lines()[row], hertz, trace.hasPhase() ? s11 : new Complex(s11.abs())));
                sweep.references().add(reference);
            } else if (zeros || isUnmeasured(trace, row)) {
                sweep.blankHz()
                        .add(Touchstone.point(file, table.lines()[row], hertz, Complex.ZERO)
                                .frequencyHz());
            }
        }
        return sweep;
    }

    // Variants that were solved at different frequencies leave cells empty, which is no gap in any of them.
    private boolean isUnmeasured(Trace trace, int row) {
        if (trace.columns().stream().allMatch(column -> column.text(row).isEmpty())
                && traces.stream()
                        .anyMatch(other -> !other.value(row).isNaN()
                                && (other.scale() == trace.scale() || other.hasPhase() != trace.hasPhase()))) {
            return false;
        }
        boolean vswr = trace.scale() == Scale.VSWR;
        if (trace.columns().stream()
                        .anyMatch(column -> NO_VALUE.matcher(column.text(row)).matches())
                || vswr && trace.first().number(row) == 0) {
            return true;
        }
        table.number(row, trace.first());
        trace.second().ifPresent(column -> table.number(row + trace.shift(), column));
        throw file.error(
                table.lines()[row],
                trace.first().name() + " holds " + trace.first().text(row)
                        + (vswr ? ", and no VSWR is under 1." : ", which gives no reflection."),
                "Correct the row.");
    }

    private void tell() {
        Map<String, List<Trace>> byMeaning = taken.stream()
                .sorted(Comparator.comparing(trace -> trace.first().place()))
                .collect(Collectors.groupingBy(Trace::meaning, LinkedHashMap::new, Collectors.toList()));
        byMeaning.forEach((meaning, same) -> file.describe(
                listed(same.stream().flatMap(trace -> trace.columns().stream()), "is", "are") + " " + meaning));
        taken.forEach(trace -> trace.describeColumns(file));
        columns.variables()
                .forEach(column -> file.describeColumn(column.place(), "a setting that tells the sweeps apart"));
        repeats.removeAll(taken);
        refused.removeAll(taken);
        Set<Column> told = taken.stream()
                .flatMap(trace -> trace.columns().stream())
                .collect(Collectors.toCollection(HashSet::new));
        List<Column> again = repeats.stream()
                .flatMap(trace -> trace.columns().stream())
                .filter(told::add)
                .toList();
        again.forEach(column -> file.describeColumn(column.place(), "the same in another form"));
        if (!again.isEmpty()) {
            file.describe(listed(again.stream(), "says", "say") + " the same in another form");
        }
        refused.stream()
                .filter(Trace::isImmittance)
                .forEach(trace -> file.warn("The impedance in " + section.name(trace.first())
                        + " does not give the stated reflection against any usual reference, and is passed over."));
        if (!columns.variables().isEmpty()) {
            file.describe(listed(columns.variables().stream(), "tells", "tell") + " the sweeps apart");
        }
        told.addAll(columns.variables());
        told.addAll(columns.frequencies());
        columns.frequencies()
                .forEach(column -> FrequencyColumn.units(section, column).ifPresent(told::add));
        tellReference(told);
        List<Column> transmission =
                columns.with(Quantity.TRANSMISSION).stream().filter(told::add).toList();
        transmission.forEach(column -> file.describeColumn(column.place(), "transmission, not used"));
        if (!transmission.isEmpty()) {
            file.describe(listed(transmission.stream(), "is", "are") + " transmission, and not used");
        }
        List<Column> rest = table.columns().stream()
                .filter(column -> told.stream().noneMatch(known -> known.place() == column.place()))
                .toList();
        rest.forEach(column -> file.describeColumn(column.place(), "not used"));
        if (!rest.isEmpty()) {
            file.describe(listed(rest.stream(), "is", "are") + " not used");
        }
        List<Column> doubtful = columns.with(Quantity.UNKNOWN).stream()
                .filter(rest::contains)
                .filter(column -> columns.name(column).part() != Part.PHASE
                        && !section.spread(column).isConstant()
                        && !section.spread(column).isCounter()
                        && column.isNumeric()
                        && !column.isGiven())
                .toList();
        if (!doubtful.isEmpty()) {
            file.warn("Nothing says what " + listed(doubtful.stream(), "holds, so it is", "hold, so they are")
                    + " not used. --columns names a reflection, as in "
                    + doubtful.getFirst().place() + "=s11_db or "
                    + doubtful.getFirst().place() + "=vswr.");
        }
    }

    private void tellReference(Set<Column> told) {
        if (referenceColumns.isPresent()) {
            told.addAll(referenceColumns.get().columns());
            referenceColumns
                    .get()
                    .columns()
                    .forEach(column -> file.describeColumn(column.place(), "the reference impedance"));
            file.describe(listed(referenceColumns.get().columns().stream(), "is", "are") + " the reference impedance");
            return;
        }
        for (Trace trace :
                taken.stream().filter(each -> each.second().isPresent()).toList()) {
            String ohms = Text.number(reference(trace, section.from()).getReal(), 6) + " Ω";
            if (inferredOhms.containsKey(trace) || statedOhms.isPresent()) {
                file.describe("the reference is " + ohms
                        + (inferredOhms.containsKey(trace) ? ", as the other columns show" : ", as the header says"));
            } else if (trace.isImmittance()) {
                file.warn("The table states no reference impedance, so the VSWR is against 50 Ω. For another,"
                        + " put a line such as # Z0 = 75 above the headings.");
            } else {
                file.warn("The table states no reference impedance, so 50 Ω is taken. VSWR does not depend on it.");
            }
        }
    }

    private static String listed(Stream<Column> columns, String one, String many) {
        int[] places = columns.mapToInt(Column::place).distinct().sorted().toArray();
        int last = places[places.length - 1];
        if (places.length == 1) {
            return "column " + last + " " + one;
        }
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 0; from < places.length; from = ++to) {
            while (to + 1 < places.length && places[to + 1] == places[to] + 1) {
                to++;
            }
            to = to - from < 2 ? from : to;
            runs.add(places[from] + (to > from ? " to " + places[to] : ""));
        }
        String end = runs.removeLast();
        return "columns " + runs.stream().limit(10).collect(Collectors.joining(", "))
                + (runs.size() > 10 ? ", … " : runs.isEmpty() ? "" : " and ") + end + " " + many;
    }
}
