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
import org.hornbench.formats.internal.table.Table;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.ContourList;
import org.hornbench.horn.Design;
import org.hornbench.horn.HornType;
import org.hornbench.horn.RectangularSectionList;
import org.hornbench.horn.SectionList;

/** Reads a table of lengths and radii, of lengths, widths and heights, or of a contour's z and r, as a design. */
public final class SectionListReader {
    private static final String HEADINGS =
            "Head the columns length_mm,radius_mm or length_mm,width_mm,height_mm or z_mm,r_mm; other units"
                    + " also serve.";

    private SectionListReader() {}

    public static DesignFile read(InputFile file, Catalog catalog) {
        Table table = Table.read(file);
        boolean contour = has(table, "z") && !has(table, "length");
        boolean rectangular = (has(table, "width") || has(table, "height")) && !has(table, "radius") && !contour;
        Column length = contour ? column(table, "z") : column(table, "length", "len", "l");
        List<Column> columns = rectangular
                ? List.of(length, column(table, "width"), column(table, "height"))
                : List.of(length, column(table, "radius", "r", "rho", "diameter", "dia"));
        List<Unit> units = columns.stream().map(column -> unit(table, column)).toList();
        table.requireUnbroken();
        HornType type = contour ? new ContourList() : rectangular ? new RectangularSectionList() : new SectionList();
        var sections = (TableParameter) type.parameters().getFirst();
        List<List<Double>> rows = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>(Map.of("", table.lines()[0]));
        for (int row = 0; row < table.size(); row++) {
            List<Double> cells = new ArrayList<>();
            for (int i = 0; i < columns.size(); i++) {
                double toRadius = columns.get(i).heading().has("diameter", "dia") ? 0.5 : 1;
                cells.add(toRadius * units.get(i).toSi(table.number(row, columns.get(i))));
            }
            rows.add(cells);
            lines.put(sections.rowKey(row), table.lines()[row]);
        }
        try {

            Values values = Values.of(type.parameters()).with(sections, rows);
            Design design = Design.automatic(String.valueOf(file.path().getFileName()), type, values, catalog);
            return new DesignFile(file.path(), design, lines, file.warnings());
        } catch (InputException e) {
            throw e.at(file.path().toString(), lines.getOrDefault(e.key(), lines.get("")));
        }
    }

    private static boolean has(Table table, String name) {
        return table.columns().stream().anyMatch(column -> column.heading().has(name));
    }

    private static Column column(Table table, String... names) {
        List<Column> found = table.columns().stream()
                .filter(column -> column.heading().has(names))
                .toList();
        if (found.size() != 1) {
            int line = table.headingLine() > 0 ? table.headingLine() : table.lines()[0];
            String count = found.isEmpty() ? "No" : "More than one";
            throw table.file().error(line, count + " column of numbers is headed as a " + names[0] + ".", HEADINGS);
        }
        return found.getFirst();
    }

    private static Unit unit(Table table, Column column) {
        return column.heading()
                .unit(Dimension.LENGTH)
                .orElseThrow(() -> table.file().error(table.headingLine(), column.name() + " has no unit.", HEADINGS));
    }
}
