package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.core.Text;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.DataStamp;
import org.hornbench.formats.analysis.Place;
import org.hornbench.report.AnalysisReport;

/** Reads the files that an analysis names. Its options are understood by the declarations of the other tasks. */
final class AnalysisSources {
    /** A larger table that gave patterns is not read again to learn whether it gives others when they are asked for. */
    private static final long MOST_BYTES_READ_TWICE = 4_000_000;

    private final AnalysisFile analysis;
    private final Formats formats;
    private final Task<?> declarations;
    private final TaskMonitor monitor;

    /** @param declarations a task that takes every option of reading */
    AnalysisSources(AnalysisFile analysis, Formats formats, Task<?> declarations, TaskMonitor monitor) {
        this.analysis = analysis;
        this.formats = formats;
        this.declarations = declarations;
        this.monitor = monitor;
    }

    ReadOptions options(Place place) {
        return FileOptions.of(request(place));
    }

    private Request<?> request(Place place) {
        Request<?> request = Request.of(declarations)
                .with("keep-spikes", analysis.isOn(place, AnalysisFile.KEEP_SPIKES, false) ? "yes" : "no");
        for (String key : AnalysisFile.READING) {
            Request<?> next = request.with(key, analysis.texts(place, key));
            analysis.at(place, key, () -> {
                TaskParameter<?> parameter = Plugins.find("key", key, next.parameters(), TaskParameter::key);
                if (next.all(parameter).size() > 1 && parameter.multiplicity() == TaskParameter.Multiplicity.ONE) {
                    throw new InputException(key + " holds a list where one value belongs.", "Give a single value.");
                }
                return key;
            });
            request = next;
        }
        return request;
    }

    /** Reads a file with all its sweeps, and tells the monitor of it. */
    DataFile read(Place place, ReadOptions.Content wanted) {
        Path path = analysis.file(place);
        ReadOptions options = options(place);
        monitor.checkCancelled();
        monitor.update(new AnalyseTask.Opening(place, path, options));
        DataFile file = blaming(
                place,
                () -> wanted == ReadOptions.Content.ANY
                        ? readEither(path, options)
                        : formats.read(path, options.wanting(wanted)));
        String checksum = place.kind() == Place.Kind.DATA ? DataStamp.checksum(path) : "";
        monitor.update(new AnalyseTask.Read(place, file, checksum));
        List<String> stated = analysis.texts(place, AnalysisFile.CHECKSUM);
        if (stated.isEmpty() || checksum.isEmpty() || stated.contains(checksum)) {
            return file;
        }
        List<String> warnings = new ArrayList<>(file.warnings());
        warnings.addFirst(path + ": " + AnalyseTask.CHANGED + " If that is intended, write checksum = "
                + Text.quote(checksum) + ".");
        return new DataFile(file.path(), file.format(), file.data(), warnings, file.description());
    }

    // Once it is known what a file holds, it is read as the task for that would read it.
    private DataFile readEither(Path path, ReadOptions options) {
        DataFile file;
        try {
            file = formats.read(path, options);
        } catch (InputException unclear) {
            return asPatterns(path, options).orElseThrow(() -> unclear);
        }
        if (file.data().patterns().isEmpty()) {
            return formats.read(path, options.wanting(ReadOptions.Content.REFLECTION));
        }
        return file.format().equals("table") && path.toFile().length() <= MOST_BYTES_READ_TWICE
                ? formats.read(path, options.wanting(ReadOptions.Content.PATTERN))
                : file;
    }

    // Headings that are numbers can make a table of patterns look like one of reflections.
    private Optional<DataFile> asPatterns(Path path, ReadOptions options) {
        try {
            return Optional.of(path)
                    .filter(any -> path.toFile().length() <= MOST_BYTES_READ_TWICE)
                    .map(any -> formats.read(path, options.wanting(ReadOptions.Content.PATTERN)))
                    .filter(file -> !file.data().patterns().isEmpty());
        } catch (InputException neither) {
            return Optional.empty();
        }
    }

    /** Returns a file with only the sweep that was chosen, if one was. */
    DataFile withChosenSweep(Place place, DataFile file) {
        int count = file.data().sweeps().size();
        Optional<Integer> chosen = request(place).find(SweepChoice.PARAMETER);
        if (count > 0 && chosen.orElse(1) > count) {
            throw analysis.error(
                    place,
                    "sweep",
                    "There is no sweep " + chosen.orElseThrow() + ".",
                    "Choose one from 1 to " + count + ".");
        }
        return chosen.map(file::withSweep).orElse(file);
    }

    /** Makes any failure of some work the fault of one file's table. */
    static <T> T blaming(Place place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw (e.remedy().contains("--")
                            ? new InputException(e.problem(), e.remedy() + "\n" + AnalysisReport.OPTIONS_ARE_KEYS)
                                    .at(e.source(), e.line())
                            : e)
                    .about(place.blamed(""));
        }
    }
}
