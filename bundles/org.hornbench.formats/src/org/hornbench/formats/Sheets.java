package org.hornbench.formats;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.formats.internal.table.Table;

/** Finds the sheet of a workbook that holds what is wanted, where the first with numbers is a summary or a cover. */
final class Sheets {
    private static final int MOST_TRIED = 8;

    private Sheets() {}

    /**
     * Reads a file. If it is a workbook whose first sheet does not serve, and none was named, the next ones are tried.
     */
    static DataFile read(InputFile file, Function<InputFile, DataFile> reader) {
        if (file.options().sheet().isPresent() || !file.startsWith("PK\3\4")) {
            return reader.apply(file);
        }
        try {
            DataFile first = reader.apply(file);
            return serves(first, file)
                    ? first
                    : other(file, reader, "It holds reflections.").orElse(first);
        } catch (InputException e) {
            return other(file, reader, e.problem()).orElseThrow(() -> e);
        }
    }

    private static boolean serves(DataFile data, InputFile file) {
        return file.options().wanted() != ReadOptions.Content.PATTERN
                || !data.data().patterns().isEmpty();
    }

    private static Optional<DataFile> other(InputFile file, Function<InputFile, DataFile> reader, String reason) {
        List<String> names = Table.sheets(file);
        for (String name : names.stream().skip(1).limit(MOST_TRIED).toList()) {
            InputFile sheet = file.withOptions(file.options().withSheet(name));
            sheet.warn("Of its " + names.size() + " sheets with numbers, " + Text.quote(name) + " is read, and"
                    + " --sheet chooses another. " + Text.quote(names.getFirst()) + " was passed over: " + reason);
            try {
                DataFile data = reader.apply(sheet);
                if (serves(data, file)) {
                    return Optional.of(data);
                }
            } catch (InputException unfit) {
                continue; // the first sheet's error stands if none serves
            }
        }
        return Optional.empty();
    }
}
