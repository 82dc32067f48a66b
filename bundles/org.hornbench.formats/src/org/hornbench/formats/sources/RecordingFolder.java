package org.hornbench.formats.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.hornbench.core.InputException;

/** The files that make up a recording. They are known by their names, in a folder that has the plan and the samples. */
public final class RecordingFolder {
    public static final String PLAN = "recorded.range.toml";
    public static final String SAMPLES = "samples.csv";
    public static final String LOG = "instruments.txt";
    public static final String PATTERN = "pattern.csv";
    public static final String SWEEP = "s11.s1p";
    public static final String READINGS = "readings.csv";

    private static final List<String> REDUCED = List.of(PATTERN, SWEEP, READINGS);
    private static final List<String> REPORT = List.of("report.html", "results.json", "summary.csv", "efficiency.csv");

    private RecordingFolder() {}

    /** Returns whether a folder holds a recording. A file named samples.csv may be anybody's, so it is not enough. */
    public static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(PLAN)) && Files.exists(folder.resolve(SAMPLES));
    }

    /** Returns the recording that a path names, by its folder or by one of its files, which need not exist yet. */
    public static Optional<Path> of(Path path) {
        if (Files.isDirectory(path)) {
            return Optional.of(path).filter(RecordingFolder::isOne);
        }
        for (Path file : List.of(path, resolved(path))) {
            Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
            if (isOne(folder) && isMember(file)) {
                return Optional.of(folder);
            }
        }
        return Optional.empty();
    }

    // A report writes each figure as both SVG and PNG.
    private static boolean isMember(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.(svg|png)$", "");
        return List.of(PLAN, SAMPLES, LOG).contains(name)
                || REDUCED.contains(name)
                || REPORT.contains(name)
                || !stem.equals(name)
                        && Files.exists(file.resolveSibling(stem + ".svg"))
                        && Files.exists(file.resolveSibling(stem + ".png"));
    }

    /** Returns where a path will lead, through links and through folders that are yet to be made. */
    public static Path resolved(Path path) {
        Path absolute = path.toAbsolutePath();
        Path real = absolute.getRoot();
        for (Path name : absolute) {
            real = real.resolve(name).normalize();
            try {
                real = real.toRealPath();
            } catch (IOException missing) {
                // then it is no link either
            }
        }
        return real;
    }

    /** Returns whether a file of a recording holds its reduced data, which can be read without the samples. */
    public static boolean isReduced(Path file) {
        return REDUCED.contains(String.valueOf(resolved(file).getFileName()));
    }

    /** Returns whether a recording was run to its end. */
    public static boolean isFinished(Path folder) {
        return REDUCED.stream().anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    /** Refuses a folder for another task's report if it holds a recording. */
    public static void requireNone(Path folder) {
        if (isOne(resolved(folder))) {
            throw new InputException(
                            "This folder holds a recording, whose files are never replaced.",
                            "Name another folder, such as " + folder.resolve("analysis") + ".")
                    .at(folder.toString(), 0);
        }
    }

    /** Returns the error for an attempt to write one of a recording's files. */
    public static InputException refusal(Path file) {
        return new InputException("This file belongs to a recording, and is never replaced.", "Write somewhere else.")
                .at(file.toString(), 0);
    }

    /** Returns the probe readings of the recording that a path names, or else the path itself. */
    public static Path readings(Path path) {
        Optional<Path> folder = Files.exists(path) ? of(path) : Optional.empty();
        if (folder.isPresent() && !Files.exists(folder.get().resolve(READINGS))) {
            throw new InputException(
                            "This recording has no probe readings.",
                            isFinished(folder.get())
                                    ? "Open it in Analysis, or use hornbench efficiency or hornbench impedance."
                                    : "Open its recorded.range.toml, or give that to hornbench record, and resume it.")
                    .at(folder.get().toString(), 0);
        }
        return folder.map(found -> found.resolve(READINGS)).orElse(path);
    }

    /**
     * Returns what an editor opens for a path: for any part of a recording, its folder or its probe readings. The plan
     * of an unfinished one opens as itself, so that it can be resumed.
     */
    public static Path document(Path path) {
        Optional<Path> folder = Files.exists(path) ? of(path) : Optional.empty();
        if (folder.isEmpty() || path.endsWith(PLAN) && !isFinished(folder.get())) {
            return path;
        }
        return folder.map(found -> found.resolve(READINGS))
                .filter(Files::exists)
                .orElse(folder.get());
    }
}
