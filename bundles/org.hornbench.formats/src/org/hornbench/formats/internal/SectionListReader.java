package org.hornbench.formats.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.SectionList;

/** Reads a table of lengths and radii as a design. */
public final class SectionListReader {
    private static final String HEADINGS = "Head the columns length_mm,radius_mm; other units of length also serve.";

    private SectionListReader() {}

    public static DesignFile read(InputFile file, Catalog catalog) {
        Table table = Table.read(file);
        refuseOtherGeometry(table);
        Column length = column(table, "length", "len", "l");
        Column size = column(table, "radius", "r", "diameter", "dia");
        Unit lengthUnit = unit(table, length);
        Unit sizeUnit = unit(table, size);
        double toRadius = size.heading().has("diameter", "dia") ? 0.5 : 1;
        table.requireUnbroken();

        List<List<Double>> rows = new ArrayList<>();
        Map<String, Integer> lines = new HashMap<>(Map.of("", table.lines()[0]));
        for (int row = 0; row < table.size(); row++) {
            rows.add(List.of(
                    lengthUnit.toSi(table.number(row, length)), toRadius * sizeUnit.toSi(table.number(row, size))));
            lines.put(SectionList.SECTIONS.rowKey(row), table.lines()[row]);
        }
        try {
            var type = new SectionList();
            Values values = Values.of(type.parameters()).with(SectionList.SECTIONS, rows);
            Design design = Design.of(
                    String.valueOf(file.path().getFileName()), type, values, catalog.solver(Catalog.DEFAULT_SOLVER));
            return new DesignFile(file.path(), design, lines, file.warnings());
        } catch (InputException e) {
            throw e.at(file.path().toString(), lines.getOrDefault(e.key(), 0));
        }
    }

    private static void refuseOtherGeometry(Table table) {
        Predicate<String> has = name ->
                table.columns().stream().anyMatch(column -> column.heading().has(name));
        if (has.test("width") && has.test("height") || has.test("z") && !has.test("length")) {
            String kind = has.test("width") ? "rectangular sections" : "a wall contour";
            throw table.file()
                    .error(
                            table.headingLine(),
                            "No installed solver takes " + kind + ".",
                            "Give circular sections as length_mm,radius_mm, or a design of type \"profile\".");
        }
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
