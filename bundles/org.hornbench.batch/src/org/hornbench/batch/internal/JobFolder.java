package org.hornbench.batch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.Version;
import org.hornbench.formats.JobFile;
import org.hornbench.formats.Output;
import org.hornbench.report.JobReport;

/** A job's results. Each item has a folder, whose record is written last and says from what it was made. */
record JobFolder(JobFile job, Path folder) {
    private static final String RECORD = "item.txt";
    private static final String OUTPUT = "output.json";

    /** Takes the folder that was named, or one named for the job. */
    static JobFolder of(JobFile job, Optional<Path> named) {
        return new JobFolder(
                job,
                named.orElse(Path.of(
                        String.valueOf(job.path().getFileName()).replaceFirst("(\\.job)?\\.toml$", "") + "-results")));
    }

    Path of(String item) {
        return folder.resolve(item);
    }

    /**
     * Returns a checksum of the program's version, an item's command, the files that it names, and the item before it.
     */
    String fingerprint(JobFile.Item item) {
        try {
            var digest = MessageDigest.getInstance("SHA-256");
            digest.update(String.join(
                            "\0",
                            Version.number(),
                            item.command(),
                            "" + item.report(),
                            String.join("\0", item.arguments()))
                    .getBytes(UTF_8));
            job.items().stream()
                    .filter(other -> item.after().equals(Optional.of(other.name())))
                    .forEach(other -> digest.update(fingerprint(other).getBytes(UTF_8)));
            for (int i = 0; i < item.arguments().size(); i++) {
                String argument = item.arguments().get(i);
                boolean written = i > 0 && item.arguments().get(i - 1).matches("-o|--output")
                        || item.command().equals("convert") && i > 0;
                File file = new File(argument).isAbsolute()
                        ? new File(argument)
                        : new File(job.folder().toAbsolutePath().toFile(), argument.replaceFirst("^--\\w+=", ""));
                if (!written && file.isFile() && file.canRead()) {
                    try (InputStream in = new DigestInputStream(Files.newInputStream(file.toPath()), digest)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns an item's outcome, if it was made from the job and the files as they are now. */
    Optional<JobReport.Outcome> read(JobFile.Item item) {
        try {
            String[] lines = Files.readString(of(item.name()).resolve(RECORD)).split("\n", 3);
            return lines.length == 3 && lines[0].equals(fingerprint(item)) && lines[1].matches("\\d")
                    ? Optional.of(new JobReport.Outcome(
                            item.name(),
                            item.command(),
                            Integer.parseInt(lines[1]),
                            Files.readString(of(item.name()).resolve(OUTPUT)),
                            lines[2].strip()))
                    : Optional.empty();
        } catch (IOException notYet) {
            return Optional.empty();
        }
    }

    /** Makes an item's folder, and withdraws its record. */
    void begin(JobFile.Item item) throws IOException {
        Files.createDirectories(of(item.name()));
        Files.deleteIfExists(of(item.name()).resolve(RECORD));
    }

    void write(JobFile.Item item, String fingerprint, JobReport.Outcome outcome) {
        try (Output output = Output.into(of(item.name()), List.of())) {
            output.text(OUTPUT, out -> out.write(outcome.output()));
            output.text(
                    RECORD, out -> out.write(fingerprint + "\n" + outcome.status() + "\n" + outcome.message() + "\n"));
            output.commit();
        }
    }

    /** Copies an item's files from another folder of results, with its record last. */
    void copy(JobFile.Item item, JobFolder from) throws IOException {
        begin(item);
        try (Stream<Path> all = Files.walk(from.of(item.name()))) {
            for (Path file : all.filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(each -> each.endsWith(RECORD)))
                    .toList()) {
                Path target = of(item.name()).resolve(from.of(item.name()).relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
