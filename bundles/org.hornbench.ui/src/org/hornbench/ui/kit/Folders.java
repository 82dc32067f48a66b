package org.hornbench.ui.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Lists folders as the window shows them. */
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
}
