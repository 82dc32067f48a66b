package org.hornbench.app.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Version;
import org.hornbench.formats.JobFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.sources.ReadLog;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.report.JobReport;

/**
 * A job's results. Each item has a folder, whose record is written last and says from what it was made: a checksum of
 * its command, its status, its message, and then a line for each file that it read.
 */
record JobFolder(JobFile job, Path folder) {
    /** Stands for a line break in a message, which has one line of a record. */
    private static final char BREAK = '\t';

    private static final String RECORD = "item.txt";
    private static final String OUTPUT = "output.json";
    private static final int HEAD_LINES = 3;

    /** What a file's line is taken from. Results and jobs may be moved, so names below them are relative. */
    private enum Base {
        RESULTS,
        JOB,
        ROOT,
        /** A plug-in's jar, which the machine that merges need not have. */
        PLUGIN
    }

    Path of(String item) {
        return folder.resolve(item);
    }

    /** Returns an item's outcome, if it was made from the job and the files as they are now. */
    Optional<JobReport.Outcome> read(JobFile.Item item) {
        try {
            List<String> lines = Files.readAllLines(of(item.name()).resolve(RECORD));
            boolean current = lines.size() >= HEAD_LINES
                    && lines.get(1).matches("\\d")
                    && lines.getFirst().equals(fingerprint(item))
                    && lines.stream().skip(HEAD_LINES).allMatch(this::isUnchanged)
                    && before(item).map(other -> read(other).isPresent()).orElse(true);
            if (!current) {
                return Optional.empty();
            }
            String output = Files.readString(of(item.name()).resolve(OUTPUT));
            return Optional.of(new JobReport.Outcome(
                    item.name(),
                    item.command(),
                    Integer.parseInt(lines.get(1)),
                    output,
                    lines.get(2).replace(BREAK, '\n')));
        } catch (IOException | IllegalArgumentException notYetOrDamaged) {
            return Optional.empty();
        }
    }

    private Optional<JobFile.Item> before(JobFile.Item item) {
        return item.after()
                .flatMap(name -> job.items().stream()
                        .filter(other -> other.name().equals(name))
                        .findFirst());
    }

    /** Returns a checksum of the program's version, an item's command, and the record of the item that it follows. */
    private String fingerprint(JobFile.Item item) {
        List<String> parts = new ArrayList<>(List.of(RECORD, Version.number(), item.command(), "" + item.report()));
        parts.addAll(item.arguments());
        item.after().ifPresent(name -> parts.add(Checksums.of(of(name).resolve(RECORD))));
        return Checksums.of(String.join("\0", parts));
    }

    private boolean isUnchanged(String line) {
        String[] cells = line.split(" ", 3);
        if (cells.length < 3) {
            return false;
        }
        Base base = Base.valueOf(cells[1]);
        Path file = path(base).resolve(URLDecoder.decode(cells[2], UTF_8));
        return base == Base.PLUGIN && Files.notExists(file) || cells[0].equals(Checksums.of(file));
    }

    private Path path(Base base) {
        return switch (base) {
            case RESULTS -> folder.toAbsolutePath();
            case JOB -> job.folder().toAbsolutePath();
            case ROOT, PLUGIN -> Path.of("");
        };
    }

    private String line(String checksum, Base base, Path file) {
        Path from = path(base);
        String name = base == Base.ROOT || base == Base.PLUGIN ? file.toString() : below(from, file);
        return checksum + " " + base + " " + URLEncoder.encode(name, UTF_8).replace("%2F", "/");
    }

    // Not relativize, which would take out ".." without regard to links.
    private static String below(Path from, Path file) {
        return file.equals(from)
                ? ""
                : file.subpath(from.getNameCount(), file.getNameCount()).toString();
    }

    /** Makes an item's folder, and withdraws its record. */
    void begin(JobFile.Item item) {
        try {
            Files.createDirectories(of(item.name()));
            Files.deleteIfExists(of(item.name()).resolve(RECORD));
        } catch (IOException e) {
            throw failure(item, e);
        }
    }

    void write(JobFile.Item item, JobReport.Outcome outcome, ReadLog log, List<Path> plugins) {
        List<String> lines = new ArrayList<>(List.of(
                fingerprint(item), "" + outcome.status(), outcome.message().replace('\n', BREAK)));
        for (Path file : log.files()) {
            String checksum = Checksums.of(file);
            Base base = file.startsWith(path(Base.RESULTS))
                    ? Base.RESULTS
                    : file.startsWith(path(Base.JOB)) ? Base.JOB : Base.ROOT;
            lines.add(line(log.hasChanged(file) ? "changed-during-the-run" : checksum, base, file));
        }
        plugins.forEach(jar -> lines.add(line(Checksums.of(jar), Base.PLUGIN, jar)));
        try (Output output = Output.into(of(item.name()), List.of())) {
            output.text(OUTPUT, out -> out.write(outcome.output()));
            output.text(RECORD, out -> out.write(String.join("\n", lines) + "\n"));
            output.commit();
        }
    }

    /** Copies an item's files from another folder of results, with its record last. */
    void copy(JobFile.Item item, JobFolder from) {
        requireNoOtherRecording(item, from);
        begin(item);
        try (Stream<Path> all = Files.walk(from.of(item.name()))) {
            for (Path file : all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(each -> each.endsWith(RECORD)))
                    .toList()) {
                Path target = of(item.name()).resolve(from.of(item.name()).relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw failure(item, e);
        }
    }

    // The same samples are the same recording, as after a merge that was cut short.
    private void requireNoOtherRecording(JobFile.Item item, JobFolder from) {
        Path own = of(item.name());
        if (Files.isDirectory(own)) {
            try (Stream<Path> all = Files.walk(own, FileVisitOption.FOLLOW_LINKS)) {
                for (Path recording : all.filter(RecordingFolder::isOne).toList()) {
                    Path theirs = from.of(item.name()).resolve(own.relativize(recording));
                    if (Files.exists(theirs)
                            && !Checksums.of(recording.resolve(RecordingFolder.SAMPLES))
                                    .equals(Checksums.of(theirs.resolve(RecordingFolder.SAMPLES)))) {
                        throw new InputException(
                                        "This folder holds a recording, which that of a shard would replace.",
                                        "Move it, or merge into another folder.")
                                .at(recording.toString(), 0);
                    }
                }
            } catch (IOException e) {
                throw failure(item, e);
            }
        }
    }

    private UncheckedIOException failure(JobFile.Item item, IOException cause) {
        return new UncheckedIOException(of(item.name()) + ": Writing failed: " + cause + ".", cause);
    }
}
