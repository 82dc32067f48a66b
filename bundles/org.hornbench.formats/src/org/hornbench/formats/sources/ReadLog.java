package org.hornbench.formats.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.formats.InputFile;

/**
 * The files that a piece of work has read. Every reader opens its file through {@link InputFile}, which notes it here,
 * so no file that another names can be missed, even by a plug-in. A log belongs to the thread that starts it and to
 * the threads that this starts. Logs nest, and an outer one has all that an inner one has.
 */
public final class ReadLog implements AutoCloseable {
    private static final InheritableThreadLocal<Optional<ReadLog>> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected Optional<ReadLog> initialValue() {
            return Optional.empty();
        }
    };

    private final Optional<ReadLog> outer = CURRENT.get();
    private final Map<Path, String> stamps = new LinkedHashMap<>();
    private boolean closed;

    private ReadLog() {}

    /** Starts a log, which lasts until it is closed. */
    public static ReadLog start() {
        var log = new ReadLog();
        CURRENT.set(Optional.of(log));
        return log;
    }

    /** Notes a file or folder that is about to be read, whether or not it exists. */
    public static void note(Path path) {
        CURRENT.get().ifPresent(log -> log.add(path.toAbsolutePath()));
    }

    /** Notes a word that may be no name of a file at all, if it is that of one. */
    public static void noteIfFile(Path folder, String word) {
        try {
            Optional.of(folder.resolve(word)).filter(Files::isRegularFile).ifPresent(ReadLog::note);
        } catch (InvalidPathException other) {
            // it names none
        }
    }

    // A pool's thread may outlive the log that it was started under.
    private synchronized void add(Path path) {
        if (!closed) {
            stamps.computeIfAbsent(path, ReadLog::stamp);
            outer.ifPresent(log -> log.add(path));
        }
    }

    private static String stamp(Path path) {
        try {
            BasicFileAttributes about = Files.readAttributes(path, BasicFileAttributes.class);
            return about.isDirectory() ? "folder" : about.size() + " " + about.lastModifiedTime();
        } catch (IOException absent) {
            return "";
        }
    }

    /** Returns the absolute paths, in the order in which they were first read. */
    public synchronized List<Path> files() {
        return List.copyOf(stamps.keySet());
    }

    /** Returns whether one of the files has been written since it was first read. */
    public synchronized boolean hasChanged(Path file) {
        return !stamp(file).equals(stamps.get(file));
    }

    @Override
    public synchronized void close() {
        closed = true;
        CURRENT.set(outer);
    }
}
