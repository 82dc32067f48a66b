package org.hornbench.formats.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.internal.table.Table;

/**
 * The beginning of a file as it was saved, whether or not it can be understood.
 *
 * @param table its first rows under its own headings, if it can be taken for a table
 * @param lines its first lines, if it is text
 * @param sheets those of a workbook that hold numbers
 */
public record DataPreview(Optional<Grid> table, List<String> lines, List<String> sheets) {
    public static final DataPreview NONE = new DataPreview(Optional.empty(), List.of(), List.of());

    private static final int MOST_ROWS = 40;
    private static final int LONGEST_LINE = 300;

    /** @param asTable whether to look for a table, which takes a reading of the whole file */
    public static DataPreview of(Path path, ReadOptions options, boolean asTable) {
        try {
            InputFile file = InputFile.open(path, options.withColumns(List.of()));
            List<String> lines = file.head().indexOf(0) >= 0
                    ? List.of()
                    : file.head()
                            .lines()
                            .limit(MOST_ROWS)
                            .map(line -> Text.oneLine(line.substring(0, Math.min(line.length(), LONGEST_LINE))
                                    .replace("\t", "    ")
                                    .replace(' ', '\u00A0')))
                            .toList();
            return new DataPreview(asTable ? table(file) : Optional.empty(), lines, Table.sheets(file));
        } catch (InputException unreadable) {
            return NONE; // its reader says why
        }
    }

    private static Optional<Grid> table(InputFile file) {
        try {
            return Optional.of(Grid.preview(file, MOST_ROWS));
        } catch (InputException noTable) {
            return Optional.empty();
        }
    }
}
