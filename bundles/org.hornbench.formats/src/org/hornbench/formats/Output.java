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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.formats.internal.FileErrors;
import org.hornbench.formats.internal.output.Replacement;
import org.hornbench.formats.internal.output.StagingFolder;
import org.hornbench.formats.sources.RecordingFolder;

/**
 * Files that appear whole or not at all. They are written to a hidden folder nearby, and {@link #commit} moves them
 * into place; closing without it leaves the destination as it was. A file that is replaced keeps its permissions, and
 * where the system allows, its group and owner. A symbolic link stays, and the file that it names is replaced.
 * The files of a recording are refused, to all but that recording's own report.
 */
public final class Output implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path folder;
    private final List<Path> inputs;

    /** The folder, or while that is missing, the nearest above it. */
    private final Path existing;

    /** By the folder that they lie in. A link may lead to another file system, and no move to there is atomic. */
    private final Map<Path, StagingFolder> stagings = new LinkedHashMap<>();

    private final Map<Path, Replacement> replacements = new LinkedHashMap<>();

    private Optional<Path> ownRecording = Optional.empty();
    private int threads = 1;

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T destination) throws IOException;
    }

    private Output(Path folder, List<Path> inputs, Path existing) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
        this.existing = existing;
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
        var output = new Output(folder, inputs, existing);
        output.stagingIn(existing, folder);
        return output;
    }

    private Path stagingIn(Path parent, Path named) {
        try {
            if (Files.exists(parent) && !Files.isDirectory(parent)) {
                throw new FileAlreadyExistsException(parent.toString());
            }
            Path real = parent.toRealPath();
            if (!stagings.containsKey(real)) {
                stagings.put(real, StagingFolder.in(real));
            }
            return stagings.get(real).path();
        } catch (IOException e) {
            throw new InputException(
                            "Nothing can be written here: " + FileErrors.reason(e) + ".", "Name another folder.")
                    .at(named.toString(), 0);
        }
    }

    /** Lets so many threads work out and save what is written, in place of one. Only one at a time may add a file. */
    public void allowThreads(int count) {
        threads = Math.max(1, count);
    }

    public int threads() {
        return threads;
    }

    /** Lets the reduced data and the report of one recording be written. Its plan, samples and log stay protected. */
    public void reportOn(Path recording) {
        ownRecording = Optional.of(RecordingFolder.resolved(recording));
    }

    private void requireNoRecording(Path file) {
        Optional<Path> owner = RecordingFolder.of(file).map(RecordingFolder::resolved);
        boolean raw = Stream.of(RecordingFolder.PLAN, RecordingFolder.SAMPLES, RecordingFolder.LOG)
                .anyMatch(RecordingFolder.resolved(file)::endsWith);
        if (owner.isPresent() && (raw || !owner.equals(ownRecording))) {
            throw RecordingFolder.refusal(file);
        }
    }

    /** Returns the files that went into what is written, apart from those of the recording that it reports on. */
    public List<Path> sources() {
        return inputs.stream()
                .filter(input -> ownRecording
                        .filter(RecordingFolder.resolved(input)::startsWith)
                        .isEmpty())
                .toList();
    }

    /** Returns whether a name in the folder is that of an input, which cannot be written. */
    public boolean isInput(String name) {
        Path target = RecordingFolder.resolved(folder.resolve(name));
        return inputs.stream().map(RecordingFolder::resolved).anyMatch(target::equals);
    }

    /** Adds a file of bytes. */
    public void bytes(String name, Content<OutputStream> content) {
        Path named = folder.resolve(name);
        try {
            requireReplaceable(named);
            Path target = followLinks(named);
            requireNoRecording(named);
            requireNoRecording(target);
            Path staging =
                    Files.isSymbolicLink(named) ? stagingIn(target.getParent(), target) : stagingIn(existing, folder);
            Path staged = staging.resolve(target.getFileName());
            replacements.remove(staged);
            try (var out = new BufferedOutputStream(Files.newOutputStream(staged))) {
                content.writeTo(out);
            }
            replacements.put(staged, new Replacement(staged, target));
        } catch (IOException e) {
            throw failure(named, e);
        }
    }

    private void requireReplaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.isSameFile(input, target)) {
                throw new InputException("The output would overwrite this input.", "Write somewhere else.")
                        .at(input.toString(), 0);
            }
        }
        if (!Files.isRegularFile(target)) {
            throw new InputException(
                            Files.isDirectory(target) ? "A folder is in the way." : "A device or a pipe is in the way.",
                            "Move it, or write somewhere else.")
                    .at(target.toString(), 0);
        }
    }

    // Unlike toRealPath, this also finds a file that does not exist yet.
    private static Path followLinks(Path named) throws IOException {
        Path target = named.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new InputException("This link leads round in a circle.", "Remove it, or write somewhere else.")
                        .at(named.toString(), 0);
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** Adds a file of UTF-8 text. */
    public void text(String name, Content<Writer> content) {
        bytes(name, out -> {
            var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    /** Moves every file into place, replacing any of the same name. They are on the disk when it returns. */
    public void commit() {
        try {
            // All before any move, since this can fail. A disk serves several at once in little more time than one.
            Parallel.map("Saving", List.copyOf(replacements.values()), threads, Progress.NONE, this::prepared);
            Set<Path> changed = new LinkedHashSet<>(stagings.keySet());
            for (Path made = folder.toAbsolutePath(); !made.equals(existing); made = made.getParent()) {
                changed.add(made);
            }
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            for (Replacement replacement : replacements.values()) {
                replacement.move();
            }
            replacements.clear();
            changed.forEach(Replacement::sync);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private Replacement prepared(Replacement replacement) {
        requireNoRecording(replacement.target()); // one may have begun here meanwhile
        try {
            replacement.prepare();
        } catch (IOException e) {
            throw failure(folder, e);
        }
        return replacement;
    }

    @Override
    public void close() {
        List<UncheckedIOException> failures = new ArrayList<>();
        for (StagingFolder staging : stagings.values()) {
            try {
                staging.close();
            } catch (IOException e) {
                failures.add(failure(staging.path(), e));
            }
        }
        if (!failures.isEmpty()) {
            throw failures.getFirst();
        }
    }

    private static UncheckedIOException failure(Path path, IOException cause) {
        return new UncheckedIOException(path + ": Writing failed: " + FileErrors.reason(cause) + ".", cause);
    }
}
