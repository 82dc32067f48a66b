package org.hornbench.formats.internal.network;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/** A column of frequencies, with its unit. */
record FrequencyColumn(Column column, Unit unit) {
    /** A unit is believed if it puts the top of the sweep within these. */
    private static final double LOWEST_HZ = 1e5;

    private static final double HIGHEST_HZ = 3e12;

    /** Takes the unit from the heading, else from the lines above the table, else from the size of the numbers. */
    static FrequencyColumn of(Section section, Column column) {
        InputFile file = section.table().file();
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
        Unit unit = stated.orElseGet(() -> Dimension.FREQUENCY
                .unit(top >= 1e6 ? "Hz" : top > 1.2e5 ? "kHz" : top > 120 ? "MHz" : "GHz")
                .orElseThrow());
        // In kHz, 1e8 would be 100 GHz, which nobody writes so.
        boolean sure = stated.isPresent() || top >= 1e8;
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
        return new FrequencyColumn(column, unit);
    }
}
