package org.hornbench.formats.sources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;
import org.hornbench.core.InputException;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.internal.table.Rows;
import org.hornbench.formats.internal.table.Table;

/** The settings that a table states in its comments, as in "# guide = WR284". */
public record StatedSettings(Path path, List<Setting> settings) {
    /** A spreadsheet may put the comment in quotation marks, and fill the rest of its row with separators. */
    private static final java.util.regex.Pattern COMMENT =
            java.util.regex.Pattern.compile("[\\s\"]*+#\\s*+(\\w++)\\s*+=\\s*+(.*)");

    /** One comment, with its key in lower case. */
    public record Setting(String key, String value, int line) {}

    public StatedSettings {
        settings = List.copyOf(settings);
    }

    /** Reads the comments of delimited text or of a workbook. */
    public static StatedSettings of(InputFile file) {
        List<Setting> settings = new ArrayList<>();
        try (Rows rows = Table.rows(file).get()) {
            while (rows.next()) {
                parse(rows.raw(), rows.line())
                        .filter(setting -> !setting.value.isEmpty())
                        .ifPresent(settings::add);
            }
        }
        return new StatedSettings(file.path(), settings);
    }

    /** Reads one line, if it states a setting. */
    public static Optional<Setting> parse(String text, int line) {
        Matcher parts = COMMENT.matcher(text);
        return parts.matches()
                ? Optional.of(new Setting(parts.group(1).toLowerCase(Locale.ROOT), value(parts), line))
                : Optional.empty();
    }

    private static String value(Matcher parts) {
        boolean quoted = parts.group().strip().startsWith("\"");
        String text = quoted ? parts.group(2).replaceAll("\"(?!\")", "") : parts.group(2);
        return StringUtils.stripEnd(text.replaceAll("\\h", " "), " ,;|");
    }

    /**
     * Finds a setting.
     *
     * @throws InputException if it is stated twice with different values, as when two files were joined
     */
    public Optional<Setting> find(String key) {
        List<Setting> found =
                settings.stream().filter(setting -> setting.key.equals(key)).toList();
        for (Setting other : found) {
            if (!other.value.equals(found.getFirst().value)) {
                throw new InputException(
                                "Line " + found.getFirst().line + " gives " + key + " another value.",
                                "Keep one of the two, or split the file.")
                        .about(key)
                        .at(path.toString(), other.line);
            }
        }
        return found.stream().findFirst();
    }
}
