package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.CsvTable;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.Json;

/**
 * A result that is one table, for a task that needs no report of its own. It gives the text, the JSON, the page and
 * results.csv.
 *
 * @param command the id of its task
 * @param rows the JSON's results. A key is lower case and ends in its unit, as in {@code gain_dbi}. A value is a
 *     number, a truth value or a text, and a number that is not finite stands for one that is not known. Columns come
 *     in the order of the maps' keys
 * @param remarks sentences that follow the table
 */
public record TableReport(
        String command, String title, List<Map<String, Object>> rows, List<String> remarks, List<String> warnings)
        implements Report {
    private static final int DIGITS = 6;

    public TableReport {
        rows = rows.stream()
                .map(row -> Collections.unmodifiableMap(new LinkedHashMap<>(row)))
                .toList();
        remarks = List.copyOf(remarks);
        warnings = List.copyOf(warnings);
    }

    private List<String> columns() {
        return rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    }

    private TextTable table() {
        List<String> columns = columns();
        return new TextTable(
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(key -> shown(row.getOrDefault(key, "")))
                                .toList())
                        .toList());
    }

    private static String shown(Object value) {
        if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return Double.isFinite(number) ? Text.number(number, DIGITS) : "–";
        }
        return String.valueOf(value);
    }

    @Override
    public String text() {
        var text = new StringBuilder(Text.oneLine(title) + "\n\n" + (rows.isEmpty() ? "" : table().plain()));
        text.append(remarks.isEmpty() ? "" : "\n");
        remarks.forEach(remark -> text.append(Text.oneLine(remark)).append('\n'));
        return text.toString();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        Json.of(command)
                .put("remarks", remarks)
                .put("results", rows)
                .put("warnings", warnings)
                .writeTo(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        List<String> columns = columns();
        if (!columns.isEmpty()) {
            output.text("results.csv", out -> {
                var csv = new CsvTable(out, columns);
                rows.forEach(row -> csv.row(
                        columns.stream().map(key -> row.getOrDefault(key, "")).toList()));
            });
        }
    }

    @Override
    public Page page(Progress progress) {
        Page page = new Page(title).list("Warnings", warnings);
        if (!rows.isEmpty()) {
            page.table(table());
        }
        remarks.forEach(page::paragraph);
        return page;
    }
}
