package org.hornbench.formats.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.LineRemarks;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.InputFile;

/** Finds a table's columns by name, with their units, for readers that leave a bad row out and go on. */
public record NamedColumns(Table table, LineRemarks remarks) {
    /** A column of quantities. */
    public record Values(Table table, Column column, double factor) {
        /** Returns a cell in SI units, or throws an error that names its line. */
        public double at(int row) {
            return factor * table.number(row, column);
        }

        public OptionalDouble ifFilled(int row) {
            return Double.isNaN(column.number(row)) && column.text(row).isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(at(row));
        }
    }

    /** Reads a table, and notes each line that is no row. */
    public static NamedColumns read(InputFile file) {
        var headed = new NamedColumns(Table.readLeniently(file), new LineRemarks());
        headed.table.notes().stream()
                .filter(note -> !note.harmless())
                .forEach(note -> headed.remarks.leaveOut(
                        note.line(),
                        new InputException(
                                "This is not a row of numbers under the headings.",
                                "Check for a stray separator or text.")));
        return headed;
    }

    /** Finds the column whose first words, joined by underscores, match. */
    public Optional<Column> column(String regex) {
        List<Column> found = table.columns().stream()
                .filter(column -> String.join("_", column.heading().words()).matches("(" + regex + ")(_.*)?"))
                .toList();
        if (found.size() > 1) {
            throw error(
                    found.get(0).name() + " and " + found.get(1).name() + " name the same thing.",
                    "Remove or rename one.");
        }
        return found.stream().findFirst();
    }

    /** Finds a column of quantities, whose heading must name a unit unless they are pure numbers. */
    public Optional<Values> values(String regex, Dimension dimension) {
        return column(regex).map(column -> new Values(table, column, factorToSi(column, dimension)));
    }

    private double factorToSi(Column column, Dimension dimension) {
        if (dimension == Dimension.NUMBER) {
            return 1;
        }
        Optional<Unit> unit = column.heading().unit(dimension);
        if (unit.isEmpty()) {
            String example = dimension.units().getFirst().symbol().toLowerCase(Locale.ROOT);
            throw error(column.name() + " has no unit.", "End its heading with one, such as _" + example + ".");
        }
        return unit.get().toSi(1);
    }

    /** Returns an error about the headings. */
    public InputException error(String problem, String remedy) {
        return table.file().error(table.headingLine(), problem, remedy);
    }

    /** Returns the file's warnings and the remarks on its rows, after making sure that some rows are left. */
    public List<String> warnings(int rowsLeft) {
        try {
            remarks.requireSome(rowsLeft);
        } catch (InputException e) {
            throw e.at(table.file().path().toString(), e.line());
        }
        return Stream.concat(
                        table.file().warnings().stream(),
                        remarks.texts().stream().map(text -> table.file().path() + ": " + text))
                .toList();
    }
}
