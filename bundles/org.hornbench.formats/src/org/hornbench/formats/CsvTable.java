package org.hornbench.formats;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.Text;

/** Writes rows of CSV with decimal points. A spreadsheet takes no text in them for a formula. */
public final class CsvTable {
    private static final int DIGITS = 12;

    private final CsvWriter csv;

    /** Writes the headings. The caller closes the writer. */
    public CsvTable(Writer out, List<String> headings) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
        row(headings);
    }

    /**
     * Writes a row of texts, numbers and optional numbers. A number that is absent or not finite leaves its cell empty.
     */
    public void row(List<?> cells) {
        String[] texts = new String[cells.size()];
        int column = 0;
        for (Object value : cells) {
            texts[column++] = cell(value);
        }
        csv.writeRecord(texts);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof OptionalDouble optional) {
            return cell(optional.orElse(Double.NaN));
        } else if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Text.number(number.doubleValue(), DIGITS) : "";
        }
        String text = Text.oneLine(String.valueOf(value));
        return !text.isEmpty() && "-+=@".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
