package org.hornbench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.formats.internal.FileErrors;

/**
 * Files that appear whole or not at all. They are written to a hidden folder nearby, and {@link #commit} moves them
 * into place; closing without it leaves the destination as it was.
 */
public final class Output implements AutoCloseable {
    private final Path folder;
    private final List<Path> inputs;
    private final Path staging;
    private final Set<String> names = new LinkedHashSet<>();

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T destination) throws IOException;
    }

    private Output(Path folder, List<Path> inputs, Path staging) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
        this.staging = staging;
    }

    /**
     * Prepares to write into a folder, which need not exist. Call it before long work, to learn early if that fails.
     *
     * @param inputs files that must not be overwritten
     * @throws InputException if the folder cannot be written
     */
    public static Output into(Path folder, List<Path> inputs) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = existing.getParent();
        }
        try {
            if (!Files.isDirectory(existing)) {
                throw new FileAlreadyExistsException(existing.toString());
            }
            return new Output(folder, inputs, Files.createTempDirectory(existing, ".hornbench-"));
        } catch (IOException e) {
            throw new InputException(
                            "Nothing can be written here: " + FileErrors.reason(e) + ".", "Name another folder.")
                    .at(folder.toString(), 0);
        }
    }

    /** Adds a file of bytes. */
    public void bytes(String name, Content<OutputStream> content) {
        Path target = folder.resolve(name);
        try {
            for (Path input : inputs) {
                if (Files.exists(target) && Files.isSameFile(input, target)) {
                    throw new InputException("The output would overwrite this input.", "Write somewhere else.")
                            .at(input.toString(), 0);
                }
            }
            if (Files.isDirectory(target)) {
                throw new InputException("A folder is in the way.", "Move it, or write somewhere else.")
                        .at(target.toString(), 0);
            }
            names.add(name);
            try (var out = new BufferedOutputStream(Files.newOutputStream(staging.resolve(name)))) {
                content.writeTo(out);
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /** Adds a file of UTF-8 text. */
    public void text(String name, Content<Writer> content) {
        bytes(name, out -> {
            var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Moves every file into place, replacing any of the same name. */
    public void commit() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            for (String name : names) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public void close() {
        try {
            for (String name : names) {
                Files.deleteIfExists(staging.resolve(name));
            }
            Files.deleteIfExists(staging);
        } catch (IOException e) {
            throw failure(staging, e);
        }
    }

    private static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException(path + ": Writing failed: " + FileErrors.reason(cause) + ".", cause);
    }
}
