package org.hornbench.formats;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.formats.internal.ForeignFiles;
import org.hornbench.formats.internal.pattern.SpikeScreen;
import org.hornbench.formats.internal.table.PastedText;
import org.hornbench.measurement.Procedures;

/** The file formats that are installed now. In OSGi it is a service, and its list changes with plug-ins. */
@FunctionalInterface
public interface Formats {
    /** Returns the formats in order of id. */
    List<FileFormat> all();

    /** Returns what {@link ServiceLoader} finds, for programs that use the bundles as plain jars. */
    static Formats fromClassPath() {
        List<FileFormat> found = Plugins.load(FileFormat.class, FileFormat::id);
        return () -> found;
    }

    /** Returns the procedures whose recordings it reads. */
    default Procedures procedures() {
        return Procedures.fromClassPath();
    }

    /** Finds a format, or throws an {@link InputException} that lists those installed. */
    default FileFormat format(String id) {
        return Plugins.find("format", id, all(), FileFormat::id);
    }

    /** Finds the format that writes files of a name's ending, or throws an {@link InputException}. */
    default FileFormat writerFor(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return all().stream()
                .filter(format -> format.writtenEndings().stream().anyMatch(name::endsWith))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No format writes a file of this ending.",
                        "End its name with one of: "
                                + all().stream()
                                        .flatMap(format -> format.writtenEndings().stream())
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    /**
     * Reads a file in whichever format it is, or a recording by its folder or any of its files.
     *
     * @throws InputException that names the file, and the line where there is one
     */
    default DataFile read(Path path, ReadOptions options) {
        return RecordingReader.read(path, this, options).orElseGet(() -> read(InputFile.open(path, options)));
    }

    /** Reads a file that has been opened. */
    default DataFile read(InputFile file) {
        Optional<DataFile> recording = RecordingReader.read(file.path(), this, file.options());
        if (recording.isPresent()) {
            return recording.get();
        }
        RecordingReader.refuseSamples(file, this);
        return Sheets.read(
                file,
                sheet -> readOne(PastedText.of(sheet).map(sheet::unwrapped).orElse(sheet)));
    }

    private DataFile readOne(InputFile file) {
        try {
            Optional<String> chosen = file.options()
                    .format()
                    .or(() -> Optional.of("table")
                            .filter(id -> !file.options().columns().isEmpty()));
            FileFormat format = chosen.map(this::format)
                    .or(() -> surest(file))
                    .orElseThrow(() -> new InputException("No installed format knows this file.", "Export it as CSV."));
            if (List.of("table", "touchstone").contains(format.id())) { // these claim files without their marks
                ForeignFiles.refuse(file);
            }
            Dataset data = format.read(file);
            if (data.patterns().isEmpty() && data.sweeps().isEmpty()) {
                throw new InputException(
                        "The file holds no data in the format " + format.id() + ".", "Check that it is complete.");
            }
            return new DataFile(
                    file.path(),
                    format.id(),
                    SpikeScreen.apply(data, file.options().keepSpikes()),
                    file.warnings(),
                    file.description(),
                    file.parts());
        } catch (InputException e) {
            throw e.at(file.path().toString(), 0);
        }
    }

    private Optional<FileFormat> surest(InputFile file) {
        Map<FileFormat.Match, FileFormat> claims = new TreeMap<>(Comparator.reverseOrder());
        all().forEach(format -> claims.putIfAbsent(format.recognise(file), format));
        claims.remove(FileFormat.Match.NO);
        return claims.values().stream().findFirst();
    }
}
