package org.hornbench.ui.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists folders and names files as the window does. */
public final class Folders {
    private static final int MOST_ENTRIES = 2000;

    private Folders() {}

    /** Returns what a folder shows, in order; nothing if it cannot be read. */
    public static List<Path> children(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .limit(MOST_ENTRIES)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /**
     * Returns a chosen file with the extension of the name that was proposed, if it has none or only the last part of
     * it.
     * Dialogs select "a.horn" in "a.horn.toml", so typing a name drops the word that tells the kind of file.
     */
    public static Path withExtensionOf(String proposed, Path chosen) {
        String extension = proposed.replaceFirst("^.*?((\\.[a-z]+\\.toml|\\.[A-Za-z]\\w*)?)$", "$1");
        String name = String.valueOf(chosen.getFileName());
        if (name.endsWith(extension) || !extension.endsWith(".toml") && name.matches(".*\\.[A-Za-z]\\w*")) {
            return chosen;
        }
        String kind = extension.replace(".toml", "");
        String stem = name.replaceFirst("\\.toml$", "");
        return chosen.resolveSibling(
                (stem.endsWith(kind) ? stem.substring(0, stem.length() - kind.length()) : stem) + extension);
    }
}
