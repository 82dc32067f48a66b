package org.hornbench.formats.internal.network;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;

/** A sweep that was saved as row vectors, as MATLAB and NumPy do it, turned so that its frequencies run down. */
final class Sideways implements Rows {
    private static final int MOST_ROWS = 9;
    private static final int FEWEST_POINTS = 20;

    private final Table table;

    /** The columns that each cell takes: 2 if it is complex. */
    private final int width;

    private int column = -1;

    private Sideways(Table table, int width) {
        this.table = table;
        this.width = width;
    }

    /** Returns the table turned, if it has a few long rows and the first of them rises evenly; else as it is. */
    static Table upright(Table table) {
        List<Column> all = table.columns();
        int width = all.size()
                        == 2 * all.stream().mapToInt(Column::place).distinct().count()
                ? 2
                : 1;
        List<Column> columns = IntStream.range(0, all.size() / width)
                .mapToObj(i -> all.get(width * i))
                .toList();
        if (table.size() < 2
                || table.size() > MOST_ROWS
                || columns.size() <= FEWEST_POINTS
                || columns.stream()
                        .anyMatch(each ->
                                !each.isGiven() && !each.heading().text().matches("| re"))) {
            return table;
        }
        double step = columns.get(2).number(0) - columns.get(1).number(0);
        boolean rises = step > 0
                && IntStream.range(2, columns.size())
                        .allMatch(i -> Math.abs(columns.get(i).number(0)
                                        - columns.get(i - 1).number(0)
                                        - step)
                                < 0.2 * step);
        if (!rises) {
            return table;
        }
        table.file().describe("the frequencies run along the first row, so rows count as columns");
        table.file().describeRearranged();
        return Table.read(table.file(), () -> new Sideways(table, width)).withPlainCells();
    }

    @Override
    public boolean next() {
        return ++column < table.columns().size() / width;
    }

    /** Returns the column's number, since that tells its rows apart and no line does. */
    @Override
    public int line() {
        return column + 1;
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public String text(int cell) {
        String real = table.columns().get(width * column).text(cell);
        return width == 1 || cell == 0
                ? real
                : (real + "+" + table.columns().get(2 * column + 1).text(cell) + "j").replace("+-", "-");
    }

    @Override
    public double number(int cell) {
        return width == 1 || cell == 0 ? table.columns().get(width * column).number(cell) : Double.NaN;
    }

    @Override
    public boolean isComment() {
        return false;
    }

    @Override
    public String raw() {
        return IntStream.range(0, size()).mapToObj(this::text).collect(Collectors.joining("\t"));
    }

    @Override
    public void close() {
        // It holds no file open.
    }
}
