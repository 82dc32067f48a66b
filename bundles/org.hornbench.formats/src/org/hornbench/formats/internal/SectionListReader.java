package org.hornbench.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.ContourList;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.InnerWall;
import org.hornbench.horn.RectangularContour;
import org.hornbench.horn.RectangularInnerWall;
import org.hornbench.horn.RectangularSectionList;
import org.hornbench.horn.SectionList;

/** Reads a table of uniform sections, or of the corners of a wall, as a design. Either is round or rectangular. */
public final class SectionListReader {
    private static final String HEADINGS =
            "Head the columns length_mm,radius_mm or length_mm,width_mm,height_mm or z_mm,r_mm or"
                    + " z_mm,width_mm,height_mm; other units also serve.";

    private static final String[] ROUND = {"radius", "r", "rho", "diameter", "dia"};
    private static final String[] SHORT_FOR_DIAMETER = {"diam", "d", "ø"};

    private SectionListReader() {}

    public static DesignFile read(InputFile file, Catalog catalog) {
        Table table = Table.read(file);
        boolean byPlace =
                (has(table, "z") || has(table, "x") && !has(table, "width", "len", "l")) && !has(table, "length");
        boolean rectangular = byPlace
                ? (has(table, "width") || has(table, "height")) && !has(table, ROUND) && !has(table, SHORT_FOR_DIAMETER)
                : (has(table, "width") || has(table, "height")) && !has(table, "radius");
        Column length = byPlace ? column(table, has(table, "z") ? "z" : "x") : column(table, "length", "len", "l");
        List<Column> columns = rectangular
                ? List.of(length, column(table, "width"), column(table, "height"))
                : List.of(length, across(table, byPlace));
        requireRectangles(file, rectangular);
        List<List<Double>> rows = rows(table, columns);
        int[] rowLines = table.lines();
        boolean inner = byPlace && InnerWallRows.stayOffAxis(rows);
        HornType type = type(rectangular, byPlace, inner);
        var points = (TableParameter) type.parameters().getFirst();
        Values values = values(type, rows, lines(points, rowLines), file);
        if (inner) {
            List<InnerWallRows.Row> wall = InnerWallRows.arranged(rows, rowLines, file);
            rowLines = wall.stream().mapToInt(InnerWallRows.Row::line).toArray();
            values = values(type, wall.stream().map(InnerWallRows.Row::cells).toList(), lines(points, rowLines), file);
        }
        Map<String, Integer> lines = lines(points, rowLines);
        try {
            Design design = Design.automatic(String.valueOf(file.path().getFileName()), type, values, catalog);
            return new DesignFile(file.path(), design, lines, file.warnings());
        } catch (InputException e) {
            throw e.at(file.path().toString(), lines.getOrDefault(e.key(), lines.get("")));
        }
    }

    // The workshop's table of another shape has a width and a height too.
    private static void requireRectangles(InputFile file, boolean rectangular) {
        List<String> lines = file.head().lines().toList();
        for (int i = 0; rectangular && i < lines.size(); i++) {
            if (lines.get(i).matches("[-+\\d.,;\\s]+(ellipse|diamond|other)\\s*")) {
                throw file.error(
                        i + 1,
                        "This section is not a rectangle, and a table of widths and heights holds only those.",
                        "Use the design file that the table was made from.");
            }
        }
    }

    private static HornType type(boolean rectangular, boolean byPlace, boolean inner) {
        if (inner) {
            return rectangular ? new RectangularInnerWall() : new InnerWall();
        } else if (byPlace) {
            return rectangular ? new RectangularContour() : new ContourList();
        }
        return rectangular ? new RectangularSectionList() : new SectionList();
    }

    private static List<List<Double>> rows(Table table, List<Column> columns) {
        List<Unit> units = columns.stream().map(column -> unit(table, column)).toList();
        table.requireUnbroken();
        List<List<Double>> rows = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            List<Double> cells = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                double factor = i == 0 ? 1 : factor(columns.get(i), columns.size() > 2);
                cells.add(factor * units.get(i).toSi(table.number(row, columns.get(i))));
            }
            rows.add(cells);
        }
        return rows;
    }

    // A round horn's size is its radius, and a rectangular one's its full side.
    private static double factor(Column size, boolean rectangular) {
        if (rectangular) {
            return size.heading().has("half") ? 2 : 1;
        }
        return isDiameter(size) ? 0.5 : 1;
    }

    private static boolean isDiameter(Column column) {
        return column.heading().has("diameter", "dia")
                || column.heading().has(SHORT_FOR_DIAMETER)
                        && !column.heading().has("radius", "r", "rho", "width", "height");
    }

    // A bare d is a diameter only beside z, and only where no other column could be meant.
    private static Column across(Table table, boolean byPlace) {
        return byPlace && !has(table, ROUND) && has(table, SHORT_FOR_DIAMETER)
                ? column(table, SHORT_FOR_DIAMETER)
                : column(table, ROUND);
    }

    private static Map<String, Integer> lines(TableParameter points, int[] rowLines) {
        Map<String, Integer> lines = new HashMap<>(Map.of("", rowLines[0]));
        for (int row = 0; row < rowLines.length; row++) {
            lines.put(points.rowKey(row), rowLines[row]);
        }
        return lines;
    }

    private static Values values(HornType type, List<List<Double>> rows, Map<String, Integer> lines, InputFile file) {
        try {
            return Values.of(type.parameters())
                    .with((TableParameter) type.parameters().getFirst(), rows);
        } catch (InputException e) {
            throw e.at(file.path().toString(), lines.getOrDefault(e.key(), lines.get("")));
        }
    }

    private static boolean has(Table table, String... names) {
        return table.columns().stream().anyMatch(column -> column.heading().has(names));
    }

    private static Column column(Table table, String... names) {
        List<Column> found = table.columns().stream()
                .filter(column -> column.heading().has(names))
                .toList();
        if (found.isEmpty()
                && table.notes().stream().anyMatch(note -> note.line() < table.headingLine() && isHeadings(note))) {
            throw table.file()
                    .error(
                            table.headingLine(),
                            "This row follows the headings, but is not all numbers.",
                            "Correct it, or start it with # to make it a comment.");
        } else if (found.size() != 1) {
            int line = table.headingLine() > 0 ? table.headingLine() : table.lines()[0];
            String count = found.isEmpty() ? "No" : "More than one";
            throw table.file().error(line, count + " column of numbers is headed as a " + names[0] + ".", HEADINGS);
        }
        return found.getFirst();
    }

    // A first row with text in it passes for the headings, and the true ones then for a title.
    private static boolean isHeadings(Table.Note note) {
        Heading heading = Heading.of(note.text());
        return heading.has("z", "length") && heading.has("r", "radius", "diameter", "width") && heading.hasUnit();
    }

    private static Unit unit(Table table, Column column) {
        return column.heading()
                .unit(Dimension.LENGTH)
                .orElseThrow(() -> table.file().error(table.headingLine(), column.name() + " has no unit.", HEADINGS));
    }
}
