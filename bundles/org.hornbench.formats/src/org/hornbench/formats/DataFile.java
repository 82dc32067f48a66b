package org.hornbench.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Step;

/**
 * A file of patterns or reflections that has been read.
 *
 * @param format the id of the format that read it
 * @param description what its reader took each part of it for; may be empty
 */
public record DataFile(
        Path path, String format, Dataset data, List<String> warnings, String description, FileParts parts) {
    static final String SIMULATED = "its instruments were simulated";

    public DataFile {
        warnings = List.copyOf(warnings);
    }

    public DataFile(Path path, String format, Dataset data, List<String> warnings, String description) {
        this(path, format, data, warnings, description, FileParts.NONE);
    }

    public DataFile(Path path, String format, Dataset data, List<String> warnings) {
        this(path, format, data, warnings, "");
    }

    /** Returns one sentence on how the file was understood, with its name and format. */
    public String readAs() {
        return path + " was read as " + format + (description.isEmpty() ? "" : ": " + description) + ".";
    }

    /** Returns whether it is known to have been recorded with a simulated instrument. */
    public boolean isSimulated() {
        return description.startsWith(SIMULATED);
    }

    /** Returns the warnings, with what a reader had to assume of the patterns. A recording assumes nothing. */
    public List<String> warningsAndNotes() {
        Stream<String> notes = data.patterns().stream()
                .filter(pattern -> !format.equals(Recording.FORMAT))
                .flatMap(pattern -> pattern.info().notes().stream())
                .map(note -> path + ": " + note);
        return Stream.concat(warnings.stream(), notes).distinct().toList();
    }

    /** Returns this file with its patterns, if it has any, put through steps. Its reader's notes become warnings. */
    public DataFile processed(List<Step> steps) {
        return data.patterns().isEmpty()
                ? this
                : new DataFile(
                        path,
                        format,
                        new Dataset(Step.applyAll(steps, data.patterns()), data.sweeps()),
                        warningsAndNotes(),
                        description);
    }

    /** Returns the patterns, or throws an {@link InputException} if there are none. */
    public List<Pattern> patterns() {
        if (data.patterns().isEmpty()) {
            throw new InputException("The file holds reflections, not a pattern.", "Use hornbench impedance.")
                    .at(path.toString(), 0);
        }
        return data.patterns();
    }

    /**
     * Returns this file with one of its sweeps, if it has several.
     *
     * @param number from 1
     * @throws InputException if it has several, but not so many
     */
    public DataFile withSweep(int number) {
        int count = data.sweeps().size();
        if (count < 2) {
            return this;
        } else if (number < 1 || number > count) {
            throw new InputException("There is no sweep " + number + ".", "Give --sweep from 1 to " + count + ".")
                    .at(path.toString(), 0);
        }
        ReflectionSweep chosen = data.sweeps().get(number - 1);
        return new DataFile(
                path,
                format,
                new Dataset(data.patterns(), List.of(chosen)),
                warnings,
                (description.isEmpty() ? "" : description + "; ") + "sweep " + number + " of " + count + " is taken, "
                        + Text.quote(chosen.label()));
    }

    /** Returns the first sweep, which may have no phase, or throws an {@link InputException} if there is none. */
    public ReflectionSweep sweep() {
        if (data.sweeps().isEmpty()) {
            throw new InputException("The file holds a pattern, not reflections.", "Use hornbench efficiency.")
                    .at(path.toString(), 0);
        }
        return data.sweeps().getFirst();
    }
}
