package org.hornbench.formats.internal.network;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/**
 * A column of frequencies, with its unit.
 *
 * @param units a column that gives each row its own, since ADS goes from 900 MHz on to 1 GHz
 */
record FrequencyColumn(Column column, Unit unit, Optional<Column> units) {
    /** A unit is believed if it puts the top of the sweep within these. */
    private static final double LOWEST_HZ = 1e5;

    private static final double HIGHEST_HZ = 3e12;
    private static final Pattern MENTION = Pattern.compile("(?i)(?<![\\d.,])(\\d{1,6}(?:\\.\\d{1,9})?)[ _]?([mg]hz)");

    /**
     * Takes the unit from the heading, else from the lines above the table, else from the size of the numbers.
     *
     * @param ohms whether the table holds only impedances, as those of antenna analysers do, which write MHz
     */
    static FrequencyColumn of(Section section, Column column, boolean ohms) {
        InputFile file = section.table().file();
        Optional<Column> units = units(section, column);
        if (units.isPresent()) {
            file.describeColumn(column.place(), "the frequency");
            file.describe("column " + column.place() + " is the frequency in the unit beside it");
            return new FrequencyColumn(column, unit("Hz"), units);
        }
        double top = Spread.of(column, 0, section.table().size()).max();
        Optional<Unit> headed = TraceName.hertz(section.heading(column));
        Optional<Unit> stated = headed.filter(
                        unit -> column.isGiven() || top < 1e6 || unit.toSi(top) < 100 * HIGHEST_HZ)
                .or(() -> Stream.concat(
                                section.notes().stream(),
                                section.table().notes().stream()
                                        .filter(note -> note.row() == 0)
                                        .map(Table.Note::text))
                        .filter(note -> note.matches(
                                "(?i)\\W*(fre[qck]\\w*|x|stimulus)[\\W_]*(axis\\W*)?(units?|in)?\\W*[kmgt]?hz\\b\\D*"))
                        .flatMap(note -> TraceName.hertz(note).stream())
                        .filter(unit -> unit.toSi(top) >= LOWEST_HZ && unit.toSi(top) <= HIGHEST_HZ)
                        .findFirst());
        Unit unit = stated.or(() -> mentioned(section, column).filter(any -> top < 1e6))
                .orElseGet(
                        () -> unit(top >= 1e6 ? "Hz" : top > 1.2e5 ? "kHz" : top > (ohms ? 13 : 120) ? "MHz" : "GHz"));
        // In kHz, 1e8 would be 100 GHz, which nobody writes so.
        boolean sure = stated.isPresent() || top >= 1e8;
        file.describeColumn(column.place(), "the frequency in " + unit.symbol());
        file.describe("column " + column.place() + " is the frequency in " + unit.symbol()
                + (stated.isPresent() ? "" : sure ? ", by its size" : ", assumed"));
        if (headed.isPresent() && !headed.get().equals(unit)) {
            file.warn("Column " + column.place() + " is headed " + headed.get().symbol()
                    + ", but its numbers can only be " + unit.symbol() + ", and are taken so.");
        } else if (!sure) {
            String other = switch (unit.symbol()) {
                case "Hz" -> "kHz";
                case "kHz" -> "Hz";
                case "MHz" -> "GHz";
                default -> "MHz";
            };
            file.warn("Column " + column.place() + " states no unit of frequency, and " + unit.symbol()
                    + " is assumed, so that the sweep ends at " + Dimension.FREQUENCY.format(unit.toSi(top), 5)
                    + ". The VSWR does not depend on it. If it is " + other + ", give --columns " + column.place()
                    + "=frequency_" + other.toLowerCase(Locale.ROOT) + ".");
        }
        return new FrequencyColumn(column, unit, units);
    }

    private static Unit unit(String symbol) {
        return Dimension.FREQUENCY.unit(symbol).orElseThrow();
    }

    /** Returns the column after the frequencies, if it holds their units. */
    static Optional<Column> units(Section section, Column column) {
        return section.table().columns().stream()
                .filter(next -> next.place() == column.place() + 1
                        && !next.hasNumbers()
                        && IntStream.range(section.from(), section.to())
                                .allMatch(row ->
                                        Dimension.FREQUENCY.unit(next.text(row)).isPresent()))
                .findFirst();
    }

    // A frequency in the file's name or header, as in dipole_50MHz, shows the unit that puts it within the sweep.
    private static Optional<Unit> mentioned(Section section, Column column) {
        Spread values = section.spread(column);
        return Stream.concat(
                        Stream.of(section.table().file().lowerCaseName()),
                        section.table().notes().stream()
                                .limit(400)
                                .map(Table.Note::text)
                                .filter(text -> text.length() < 4000))
                .flatMap(text -> MENTION.matcher(text).results())
                .map(found -> unit(found.group(2)).toSi(Double.parseDouble(found.group(1))))
                .flatMap(hertz -> Stream.of("GHz", "MHz", "kHz")
                        .map(FrequencyColumn::unit)
                        .filter(unit -> unit.toSi(values.min()) <= hertz
                                && hertz <= unit.toSi(values.max())
                                && hertz > unit.toSi(values.max()) / 30))
                .findFirst();
    }

    double hertz(int row) {
        return units.map(own -> unit(own.text(row))).orElse(unit).toSi(column.number(row));
    }
}
