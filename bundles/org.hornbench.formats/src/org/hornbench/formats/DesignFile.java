package org.hornbench.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.SectionListReader;
import org.hornbench.formats.internal.TomlDesignReader;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;

/**
 * A design, and where in its file each key stood.
 *
 * @param lines by key, as an {@link InputException} names it; the empty key gives the line for any other
 */
public record DesignFile(Path path, Design design, Map<String, Integer> lines, List<String> warnings) {
    public DesignFile {
        lines = Map.copyOf(lines);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a {@code *.horn.toml} file or a table of sections, told apart by content.
     *
     * @throws InputException that names the file and the line, if the design is not sound
     */
    public static DesignFile read(Path path, ReadOptions options, Catalog catalog) {
        InputFile file = InputFile.open(path, options);
        boolean toml = file.lowerCaseName().endsWith(".toml")
                || file.head().lines().anyMatch(line -> line.matches("(?i)\\s*(\\[horn]|format\\s*=).*"));
        DesignFile read = toml ? TomlDesignReader.read(file, catalog) : SectionListReader.read(file, catalog);
        try {
            read.design.geometry();
        } catch (InputException e) {
            throw read.locate(e);
        }
        return read;
    }

    /** Places an engine's error at the line of the key that it names. */
    public InputException locate(InputException error) {
        return error.at(path.toString(), lines.getOrDefault(error.key(), lines.getOrDefault("", 0)));
    }
}
