package org.hornbench.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.measurement.Outcome;

/** Reads a recording as data, by its folder or by any of its files. */
final class RecordingReader {
    private RecordingReader() {}

    /** Returns the recording that a path names, or nothing if it names none. */
    static Optional<DataFile> read(Path path, Formats formats, ReadOptions options) {
        Optional<Path> folder = Recording.existsIn(path)
                ? Optional.of(path)
                : RecordingFolder.of(path).filter(found -> Files.exists(path));
        if (folder.isEmpty()) {
            return Optional.empty();
        }
        Outcome outcome;
        try {
            outcome = Recording.reduce(folder.get(), formats.procedures());
        } catch (InputException e) {
            if (!RecordingFolder.isReduced(path)) { // which opens without the plug-in or the samples

                throw e;
            }
            List<String> warnings = new ArrayList<>(Recording.warningsIn(folder.get()));
            warnings.add(path
                    + ": It is read by itself and unprocessed, because the recording does not open: "
                    + e.getMessage());
            return Optional.of(reduced(folder.get(), InputFile.open(path, options), formats, warnings));
        }
        Path sweep = folder.get().resolve(RecordingFolder.SWEEP);
        if (outcome instanceof Outcome.Readings readings && Files.exists(sweep)) { // what the probes gave
            return Optional.of(reduced(folder.get(), InputFile.open(sweep, options), formats, readings.warnings()));
        }
        return Optional.of(Recording.asData(folder.get(), outcome, options));
    }

    private static DataFile reduced(Path folder, InputFile file, Formats formats, List<String> warnings) {
        FileFormat format = formats.format(file.lowerCaseName().endsWith(".s1p") ? "touchstone" : "table");
        Dataset data = format.read(file);
        return new DataFile(
                file.path(),
                format.id(),
                data,
                Stream.concat(warnings.stream(), file.warnings().stream()).toList(),
                Stream.of(Recording.description(folder), file.description())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    /** Refuses raw samples that have been copied out of their recording. As a table they would give a wrong beam. */
    static void refuseSamples(InputFile file, Formats formats) {
        String first =
                file.head().lines().findFirst().orElse("").replace("\"", "").replaceAll("[;\t]", ",");
        if (first.endsWith(",time")
                && formats.procedures().all().stream().anyMatch(each -> first.equals(Recording.heading(each)))) {
            throw file.error(
                    1,
                    "These are the raw samples of a recording, which mean nothing without its plan.",
                    "Name the recording's folder, or keep them as " + RecordingFolder.SAMPLES + " beside its "
                            + RecordingFolder.PLAN + ".");
        }
    }
}
