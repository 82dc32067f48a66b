package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Text;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.internal.network.TraceName.Part;
import org.hornbench.formats.internal.network.TraceName.Quantity;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** Reflections as a table over frequency: S11 in any form, return loss, VSWR or impedance, in one sweep or many. */
public final class ReflectionTable {
    private static final int MOST_SWEEPS = 20_000;
    private static final int MOST_COLUMNS = 1000;

    /** A wider table with no names is a matrix of levels, unless reflections are asked for. */
    private static final int WIDEST_UNNAMED = 9;

    private ReflectionTable() {}

    /** Returns whether a table is to be read for reflections, as any is when the caller wants them. */
    public static boolean holds(Table table) {
        ReadOptions.Content wanted = table.file().options().wanted();
        if (wanted == ReadOptions.Content.REFLECTION) {
            return true;
        }
        if (table.size() == 0 || table.columns().size() > MOST_COLUMNS) {
            return false;
        }
        List<String> headings =
                table.columns().stream().map(column -> column.heading().text()).toList();
        List<TraceName> names = headings.stream().map(TraceName::of).toList();
        boolean overFrequency = names.stream().anyMatch(name -> name.is(Quantity.FREQUENCY));
        boolean named = names.stream()
                .anyMatch(name -> name.is(Quantity.VSWR)
                        || name.is(Quantity.REFLECTION, Quantity.IMPEDANCE)
                                && (overFrequency || !name.port().isEmpty() || name.part() == Part.LOSS));
        if (!named
                && (wanted == ReadOptions.Content.PATTERN
                        || names.size() > WIDEST_UNNAMED
                        || names.stream().anyMatch(name -> name.is(Quantity.ANGLE)))) {
            return false;
        }
        var columns = new NetworkColumns(new Section(
                table,
                0,
                table.size(),
                headings,
                table.notes().stream()
                        .filter(note -> note.row() == 0)
                        .map(Table.Note::text)
                        .limit(400)
                        .toList()));
        if (columns.angle().isPresent() || !named && (columns.frequencies().isEmpty() || hasAnglesForHeadings(table))) {
            return false;
        }
        if (named) {
            return true;
        }
        // A pattern's angles take in the axis, or cover a wide sector.
        Spread first = columns.spread(columns.frequencies().getFirst());
        boolean band = first.min() > 360
                || first.min() > 1.01 * first.largestStep() && first.max() - first.min() < 60 && first.max() <= 120;
        return first.moving() > 0.5 && (overFrequency || columns.speaksOfReflection() || band);
    }

    private static boolean hasAnglesForHeadings(Table table) {
        return table.columns().stream()
                        .filter(column -> column.heading().text().matches("(?i)[-+]?\\d{1,3}(\\.\\d+)?\\s*(°|deg)?"))
                        .count()
                > 12;
    }

    /** Reads every sweep of the port that was asked for. */
    public static List<ReflectionSweep> read(Table saved) {
        Table table = Sideways.upright(saved);
        InputFile file = table.file();
        if (table.size() == 0 || table.columns().size() < 2 || table.columns().size() > MOST_COLUMNS) {
            throw file.error(
                    "Reflections need a column of frequencies, and from 1 to " + (MOST_COLUMNS - 1)
                            + " columns of values.",
                    "Export the sweep with its frequencies. For a pattern, use hornbench efficiency.");
        }
        List<String> headings =
                table.columns().stream().map(column -> column.heading().text()).toList();
        if (headings.stream().skip(1).allMatch(text -> text.matches("[-+]?\\d*\\.\\d+(?i:e[-+]?\\d+)?"))
                && headings.getFirst().matches("(?i)[-+]?(nan|inf|n/a|#.*!|.*\\d\\.\\d+)")) {
            throw file.error(
                    table.headingLine(),
                    "Column 1 holds " + Text.quote(headings.getFirst()) + ", which is not a number.",
                    "Correct the row, or remove it.");
        }
        List<Section> sections = Section.of(table);
        requireFew(file, sections.size());
        List<NetworkColumns> roles = sections.stream().map(NetworkColumns::new).toList();
        requireSweep(sections.getFirst(), roles.getFirst());
        List<List<Trace>> traces = new ArrayList<>();
        for (NetworkColumns columns : roles) {
            List<Trace> named = columns.frequencies().isEmpty() ? List.of() : new Traces(columns).named();
            traces.add(named.isEmpty() && !columns.frequencies().isEmpty() ? new Traces(columns).inferred() : named);
        }
        Set<Integer> halves = SplitCurves.join(roles, traces);
        if (traces.stream().allMatch(List::isEmpty)) {
            throw new Traces(roles.getFirst()).nothing();
        }
        IntStream.range(0, sections.size())
                .filter(i -> traces.get(i).isEmpty() && !halves.contains(i))
                .mapToObj(sections::get)
                .forEach(section -> file.warn("The curve from line " + table.lines()[section.from()] + ", "
                        + Text.quote(section.headings().getLast()) + ", gives no reflection, and is passed over."));
        List<String> portNames = traces.stream()
                .flatMap(List::stream)
                .map(trace -> trace.name().port())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        ToIntFunction<Trace> portOf = trace -> port(trace.name().port(), portNames);
        SortedSet<Integer> ports = traces.stream()
                .flatMap(List::stream)
                .map(portOf::applyAsInt)
                .collect(Collectors.toCollection(TreeSet::new));
        int port = Ports.choose(file, ports);
        IntFunction<List<RawSweep>> ofPort =
                wanted -> sweeps(sections, roles, traces, trace -> portOf.applyAsInt(trace) == wanted).stream()
                        .map(SectionSweeps.Found::sweep)
                        .toList();
        List<SectionSweeps.Found> found = sweeps(sections, roles, traces, trace -> portOf.applyAsInt(trace) == port);
        Predicate<SectionSweeps.Found> filler = each -> each.sweep().points().isEmpty()
                || each.trace().canHoldFiller() && each.sweep().isEmpty();
        if (found.stream().allMatch(filler)) {
            throw RawSweep.unmeasured(
                    file,
                    port,
                    ports.stream()
                            .filter(other -> other != port
                                    && !ofPort.apply(other).stream().allMatch(RawSweep::isEmpty))
                            .toList());
        }
        return measured(file, found, port);
    }

    private static List<ReflectionSweep> measured(InputFile file, List<SectionSweeps.Found> found, int port) {
        List<ReflectionSweep> sweeps = new ArrayList<>();
        List<String> labels = labels(found, "S" + port + (port > 9 ? "," : "") + port);
        for (int i = 0; i < found.size(); i++) {
            RawSweep raw = found.get(i).sweep().named(labels.get(i));
            sweeps.addAll(
                    found.get(i).trace().canHoldFiller() || raw.points().isEmpty()
                            ? RawSweep.measured(file, List.of(raw))
                            : List.of(raw.asItStands()));
        }
        if (sweeps.size() > 1) {
            file.describe("it holds " + sweeps.size() + " sweeps");
        }
        sweeps.stream()
                .filter(sweep -> sweep.points().stream()
                                .map(Reflection::frequencyHz)
                                .distinct()
                                .count()
                        < sweep.points().size())
                .findFirst()
                .ifPresent(sweep -> file.warn("A frequency stands more than once in " + Text.quote(sweep.label())
                        + ". Each row is kept as a point of its own."));
        return sweeps;
    }

    private static void requireFew(InputFile file, int count) {
        if (count > MOST_SWEEPS) {
            throw file.error("The table holds more than " + MOST_SWEEPS + " sweeps.", "Split it.");
        }
    }

    private static void requireSweep(Section section, NetworkColumns columns) {
        Table table = section.table();
        boolean named = !columns.with(Quantity.REFLECTION, Quantity.VSWR).isEmpty();
        Optional<Column> angle = columns.angle();
        if ((angle.isPresent() || hasAnglesForHeadings(table))
                && (!named || columns.frequencies().isEmpty())) {
            boolean headed = angle.isEmpty() || !section.heading(angle.get()).isEmpty();
            throw table.file()
                    .error(
                            table.headingLine(),
                            "The file holds a pattern, not reflections: "
                                    + angle.map(column -> section.name(column)
                                                    + (headed ? " is an angle." : " runs as an angle does."))
                                            .orElse("its headings are angles."),
                            "Use hornbench efficiency."
                                    + angle.filter(column -> !headed
                                                    && section.spread(column).min() >= 0)
                                            .map(column -> " If it is a frequency in MHz, give --columns "
                                                    + column.place() + "=frequency_mhz.")
                                            .orElse(""));
        } else if (columns.frequencies().isEmpty()) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            "No column is a frequency, by its heading or by values that rise.",
                            "Export the reflection over frequency. The table begins:\n" + table.firstRows());
        }
    }

    // HFSS lets ports have names, which count in their order. A trace that names none is the first's.
    private static int port(String name, List<String> all) {
        Function<String, String> stem = text -> text.replaceFirst("(?<=.)[:(].*", "");
        boolean numbered = all.stream().map(stem).allMatch(text -> text.matches("[1-9]\\d{0,3}"));
        List<String> stems = all.stream().map(stem).distinct().toList();
        if (name.isEmpty()) {
            return numbered ? stems.stream().mapToInt(Integer::parseInt).min().orElse(1) : 1;
        }
        return numbered ? Integer.parseInt(stem.apply(name)) : stems.indexOf(stem.apply(name)) + 1;
    }

    private static List<SectionSweeps.Found> sweeps(
            List<Section> sections, List<NetworkColumns> roles, List<List<Trace>> traces, Predicate<Trace> wanted) {
        InputFile file = sections.getFirst().table().file();
        Map<String, Long> shared = sections.stream()
                .flatMap(section -> section.settings().stream().distinct())
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        List<SectionSweeps.Found> found = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            List<Trace> all = traces.get(i);
            List<Trace> own = all.stream().filter(wanted).toList();
            if (!own.isEmpty()) {
                String title = section.settings().stream()
                        .filter(text -> shared.getOrDefault(text, 0L) < sections.size())
                        .limit(6)
                        .collect(Collectors.joining(", "));
                List<Trace> guesses = new Traces(roles.get(i))
                        .formed().stream()
                                .filter(guess -> all.stream()
                                        .noneMatch(trace -> trace.columns().contains(guess.first())))
                                .toList();
                for (SectionSweeps.Found each : new SectionSweeps(section, roles.get(i), own, guesses).read()) {
                    found.add(new SectionSweeps.Found(
                            each.sweep(), each.trace(), each.heading(), joined(title, each.settings())));
                }
                requireFew(file, found.size());
            }
        }
        return found;
    }

    private static String joined(String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    // A label holds only what tells its sweep from the others.
    private static List<String> labels(List<SectionSweeps.Found> found, String parameter) {
        Function<SectionSweeps.Found, String> name =
                each -> !each.trace().name().variant().isEmpty()
                        ? each.trace().name().variant()
                        : each.heading().replaceFirst("(?i)\\s*(/\\s*(abs|real).*|\\[(mag|re)[^\\]]*])$", "");
        Function<SectionSweeps.Found, String> place =
                each -> "column " + each.trace().first().place();
        long places = found.stream().map(place).distinct().count();
        long names = found.stream().map(name).distinct().count();
        List<String> labels = found.stream()
                .map(each -> joined(
                        names > 1 ? name.apply(each) : "", places > names ? place.apply(each) : "", each.settings()))
                .toList();
        boolean unique = labels.stream().distinct().count() == labels.size() && !labels.contains("");
        return found.size() == 1
                ? List.of(parameter)
                : IntStream.range(0, labels.size())
                        .mapToObj(i -> unique
                                ? labels.get(i)
                                : joined(labels.get(i).isEmpty() ? parameter : labels.get(i), "sweep " + (i + 1)))
                        .toList();
    }
}
