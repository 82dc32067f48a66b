package org.hornbench.formats.internal.table;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hornbench.formats.InputFile;

/** Text that was pasted into the first column of a sheet, or opened there with the wrong separator. */
public final class PastedText {
    private static final int SAMPLE_ROWS = 400;

    private PastedText() {}

    /** Returns the text with each row on its line, if a file is such a workbook. */
    public static Optional<String> of(InputFile file) {
        if (!file.startsWith("PK\3\4") || !file.lowerCaseName().matches(".*\\.xls[xm]")) {
            return Optional.empty();
        }
        var text = new StringBuilder();
        int count = 0;
        int numbers = 0;
        int line = 1;
        try (Rows rows = new WorkbookRows(file)) {
            while (rows.next()) {
                numbers += Double.isNaN(rows.number(0)) ? 0 : 1;
                if (IntStream.range(1, rows.size())
                                .anyMatch(cell -> !rows.text(cell).isEmpty())
                        || ++count == SAMPLE_ROWS && 2 * numbers > count
                        || text.length() > InputFile.LARGEST_TEXT_BYTES) {
                    return Optional.empty();
                }
                text.append("\n".repeat(Math.max(0, rows.line() - line)))
                        .append(rows.text(0).replaceAll("[\\r\\n]", " "));
                line = rows.line();
            }
        }
        return 2 * numbers < count ? Optional.of(text + "\n") : Optional.empty();
    }
}
