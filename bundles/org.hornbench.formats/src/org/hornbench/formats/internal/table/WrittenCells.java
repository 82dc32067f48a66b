package org.hornbench.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.internal.Numbers;

/** Reads cells that hold more than a plain number: "45°", "RSSI: -30 dBm" or "0.1-0.2j". */
final class WrittenCells {
    private static final String NUMBER = "(?:\\d++[.,]?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern QUANTITY = Pattern.compile("(?:(\\p{L}[\\p{L} _]{0,30}+)[:=]\\s*+)?([+−-]?" + NUMBER
            + ")\\s*+((?i:[°º]|deg(?:rees?)?|rad|db[\\p{L}/]{0,4}|[kmg]?hz|ohms?|Ω)|[mµun]?[VW](?:/m)?)?");
    private static final Pattern COMPLEX = Pattern.compile(
            "\\(?([+-]?" + NUMBER + ")\\s*+(?:\\+(?=\\s*+-))?\\s*+([+-])\\s*+(" + NUMBER + ")\\s*+[ij]\\)?");

    /** HFSS writes a magnitude and its angle in one cell. */
    private static final Pattern POLAR =
            Pattern.compile("(\\d++\\.\\d++(?:[eE][+-]?\\d++)?)" + " ++([+-]?\\d++\\.\\d++(?:[eE][+-]?\\d++)?)");

    private static final Map<String, Double> PREFIXES = Map.of("", 1.0, "m", 1e-3, "u", 1e-6, "µ", 1e-6, "n", 1e-9);

    private WrittenCells() {}

    private static String prefix(String unit) {
        return unit.matches(".?[VW]") ? unit.substring(0, unit.length() - 1) : "?";
    }

    /** Returns whether a cell is a number with a name or a unit, or a complex one. */
    static boolean holdsNumber(String cell) {
        Matcher quantity = QUANTITY.matcher(cell);
        return quantity.matches() && (quantity.group(1) != null || quantity.group(3) != null)
                || COMPLEX.matcher(cell).matches()
                || POLAR.matcher(cell).matches();
    }

    /** Returns the table with plain numbers in such columns, and their names and units in the headings. */
    static Table read(Table table) {
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            String first = column.isNumeric()
                    ? ""
                    : IntStream.range(0, Math.min(400, table.size()))
                            .mapToObj(column::text)
                            .filter(WrittenCells::holdsNumber)
                            .findFirst()
                            .orElse("");
            if (first.isEmpty()
                    || column.heading().has("label", "block", "name")
                    || column.heading().text().equals("-")) {
                columns.add(column);
            } else if (POLAR.matcher(first).matches()) {
                columns.addAll(column.heading().has("ang") ? polar(table, column) : List.of(column));
            } else if (COMPLEX.matcher(first).matches()) {
                columns.addAll(complex(table, column));
            } else {
                columns.add(quantities(table, column, first));
            }
        }
        return table.withColumns(columns);
    }

    private static double plain(String number) {
        return number.matches("[+−-]?[1-9]\\d{0,2},\\d{3}") ? Double.NaN : Numbers.parse(number.replace(',', '.'));
    }

    private static List<Column> polar(Table table, Column column) {
        String name = column.heading().text().replaceFirst("\\(?mag\\W+ang\\)?", "");
        Column size = column.emptyCopy(name + " mag");
        Column angle = column.emptyCopy(name + " phase");
        for (int row = 0; row < table.size(); row++) {
            Matcher parts = POLAR.matcher(column.text(row));
            boolean both = parts.matches();
            size.add(both ? plain(parts.group(1)) : table.number(row, column));
            angle.add(both ? plain(parts.group(2)) : 0);
        }
        return List.of(size, angle);
    }

    private static List<Column> complex(Table table, Column column) {
        Column real = column.emptyCopy(column.heading().text() + " re");
        Column imaginary = column.emptyCopy(column.heading().text() + " im");
        for (int row = 0; row < table.size(); row++) {
            Matcher parts = COMPLEX.matcher(
                    column.text(row).replaceFirst("^(?=[+-]?[\\d.]++([eE][+-]?\\d++)?[ij]$)\\+?", "0+"));
            boolean both = parts.matches();
            real.add(both ? plain(parts.group(1)) : table.number(row, column));
            imaginary.add(both ? plain(parts.group(2) + parts.group(3)) : 0);
        }
        return List.of(real, imaginary);
    }

    // A column whose cells differ in name, or in more than the prefix of their unit, stays text.
    private static Column quantities(Table table, Column column, String first) {
        Matcher model = QUANTITY.matcher(first);
        String name = model.matches() ? Objects.toString(model.group(1), "") : "";
        String unit = Objects.toString(model.group(3), "");
        Optional<Unit> hertz = Dimension.FREQUENCY.unit(unit);
        if (!unit.isEmpty()
                && column.heading().hasUnit()
                && !column.heading().words().containsAll(Heading.of(unit).words())
                && hertz.isEmpty()) {
            return column;
        }
        Column numbers = column.emptyCopy(
                (column.heading().text() + " " + name + " " + unit).strip().replaceAll(" +", " "));
        for (int row = 0; row < table.size(); row++) {
            Matcher cell = QUANTITY.matcher(column.text(row));
            if (!cell.matches() || Double.isNaN(plain(cell.group(2)))) {
                numbers.add(column.text(row));
                continue;
            }
            String own = Objects.toString(cell.group(3), "");
            Optional<Unit> ownHertz = Dimension.FREQUENCY.unit(own);
            boolean scaled = hertz.isPresent() && ownHertz.isPresent();
            boolean prefixed = !unit.isEmpty()
                    && PREFIXES.containsKey(prefix(own))
                    && PREFIXES.containsKey(prefix(unit))
                    && own.endsWith(unit.substring(unit.length() - 1));
            if (!name.equals(Objects.toString(cell.group(1), "")) || !scaled && !prefixed && !own.equals(unit)) {
                return column;
            }
            numbers.add(plain(cell.group(2))
                    * (scaled
                            ? ownHertz.get().toSi(1) / hertz.get().toSi(1)
                            : prefixed
                                    ? PREFIXES.getOrDefault(prefix(own), 1.0) / PREFIXES.getOrDefault(prefix(unit), 1.0)
                                    : 1));
        }
        return numbers;
    }
}
