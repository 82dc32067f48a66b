package org.hornbench.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.Version;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.internal.FileErrors;
import org.hornbench.formats.internal.TomlSection;
import org.hornbench.formats.internal.pattern.SpikeScreen;
import org.hornbench.formats.sources.DeferredRecording;
import org.hornbench.formats.sources.ReadLog;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.instrument.Lab;
import org.hornbench.measurement.Journal;
import org.hornbench.measurement.Outcome;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Procedure;
import org.hornbench.measurement.Procedures;
import org.hornbench.measurement.Recorder;

/**
 * A folder that holds one measurement: a copy of its range file, its samples, and a log of its instruments. Samples are
 * only ever added, a whole line at a time.
 */
public final class Recording implements Journal, AutoCloseable {
    /** The id of its format. */
    public static final String FORMAT = "recording";

    private static final String PLAN = RecordingFolder.PLAN;
    private static final String SAMPLES = RecordingFolder.SAMPLES;
    private static final String LOG = RecordingFolder.LOG;

    /** Follows the time, in a line of the log that every reduction repeats. */
    private static final String WARNING = "warning: ";

    /** Each sample reaches the system at once, and the disk within this time. */
    private static final long SYNC_NANOS = 1_000_000_000;

    private final Path folder;
    private final Procedure procedure;
    private final FileChannel channel;
    private final Map<List<String>, double[]> samples = new HashMap<>();
    private long synced = System.nanoTime();

    private Recording(Path folder, Procedure procedure, FileChannel channel) {
        this.folder = folder;
        this.procedure = procedure;
        this.channel = channel;
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(PLAN)) || Files.exists(folder.resolve(SAMPLES));
    }

    /**
     * Checks that a recording can start in a folder, or carry on there. It writes nothing that stays.
     *
     * @throws InputException if one is there and is not to be resumed, or is of another procedure
     */
    public static void check(Path folder, RangeFile range, boolean resume) {
        Output.into(folder, List.of()).close();
        if (existsIn(folder) && !resume) {
            throw new InputException(
                            "A recording is here already, and is never overwritten.",
                            "Name another folder, or resume this one.")
                    .at(folder.toString(), 0);
        } else if (existsIn(folder) && !beganWith(folder, range.plan())) {
            throw new InputException(
                            "The procedure is not the one that this recording began with.",
                            "Restore it from " + folder.resolve(PLAN) + ", or record into a new folder.")
                    .at(range.path().toString(), range.lines().get(""));
        }
    }

    private static boolean beganWith(Path folder, Plan plan) {
        InputFile file = InputFile.open(folder.resolve(PLAN), ReadOptions.DEFAULTS);
        TomlSection top = TomlSection.parse(file);
        String id = plan.procedure().id();
        if (!top.section("procedure").text("kind").orElse(id).strip().equalsIgnoreCase(id)) {
            return false;
        }
        Plan stored = RangeFile.procedure(file, top, new HashMap<>(), Procedures.of(List.of(plan.routine())));
        return stored.values().describe().equals(plan.values().describe());
    }

    private static Plan storedPlan(Path folder, Procedures procedures) {
        InputFile file = InputFile.open(folder.resolve(PLAN), ReadOptions.DEFAULTS);
        return RangeFile.procedure(file, TomlSection.parse(file), new HashMap<>(), procedures);
    }

    /**
     * Records a plan into a folder, or finishes it there.
     *
     * @param watcher is shown each sample, whether new or from before
     * @deprecated Run the task {@code record} of {@code org.hornbench.app}, or give {@link #open} to {@link Recorder}.
     */
    @Deprecated
    public static Outcome record(
            RangeFile range, Lab lab, Path folder, boolean resume, BiConsumer<List<String>, double[]> watcher) {
        check(folder, range, resume);
        try (var journal = new DeferredRecording(folder, range, resume)) {
            return range.placing(() -> Recorder.record(range.plan(), lab, journal, watcher));
        }
    }

    /** Starts a recording or carries one on, as {@link #check} allows. Only one process may have it open. */
    public static Recording open(Path folder, RangeFile range, boolean resume) {
        check(folder, range, resume);
        if (!existsIn(folder)) {
            try (Output output = Output.into(folder, List.of())) {
                output.text(PLAN, out -> out.write(range.text()));
                output.commit();
            }
        }
        try {
            FileChannel channel = FileChannel.open(
                    folder.resolve(SAMPLES),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
            var recording = new Recording(folder, range.plan().procedure(), channel);
            try {
                recording.begin();
                return recording;
            } catch (IOException | RuntimeException e) {
                channel.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private void begin() throws IOException {
        try {
            Optional.ofNullable(channel.tryLock()).orElseThrow(OverlappingFileLockException::new);
        } catch (OverlappingFileLockException e) {
            throw new InputException("Another run is recording here.", "Wait for it, or stop it.")
                    .at(folder.toString(), 0);
        }
        long whole = load();
        channel.truncate(whole).position(whole);
        if (whole == 0) {
            append(heading(procedure));
        }
        note("Hornbench " + Version.number()
                + (samples.isEmpty() ? " starts." : " resumes after " + samples.size() + " samples."));
    }

    static String heading(Procedure procedure) {
        return String.join(",", procedure.keyColumns()) + "," + String.join(",", procedure.valueColumns()) + ",time";
    }

    // Returns the length of the whole lines. What follows them was cut short by a crash or a full disk.
    private long load() throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(channel.size()));
        int read = 0;
        while (bytes.hasRemaining() && read >= 0) {
            read = channel.read(bytes);
        }
        int whole = bytes.position();
        while (whole > 0 && bytes.get(whole - 1) != '\n') {
            whole--;
        }
        int keys = procedure.keyColumns().size();
        int line = 0;
        for (String row : new String(bytes.array(), 0, whole, UTF_8).lines().toList()) {
            List<String> cells = List.of(row.split(",", -1));
            try {
                if (++line == 1
                        ? !row.equals(heading(procedure))
                        : cells.size() != keys + procedure.valueColumns().size() + 1) {
                    throw new NumberFormatException();
                } else if (line > 1) {
                    samples.put(
                            cells.subList(0, keys),
                            cells.subList(keys, cells.size() - 1).stream()
                                    .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                                    .toArray());
                }
            } catch (NumberFormatException e) {
                throw new InputException(
                                "This line is not as it was recorded.",
                                "Restore the file, or delete the line and resume to take that sample again.")
                        .at(folder.resolve(SAMPLES).toString(), line);
            }
        }
        return whole;
    }

    /**
     * Reduces a finished recording whose procedure ships or is on the class path.
     *
     * @deprecated Use {@link #reduce(Path, Procedures)}.
     */
    @Deprecated
    public static Outcome reduce(Path folder) {
        return reduce(folder, Procedures.fromClassPath());
    }

    /**
     * Reduces a finished recording.
     *
     * @throws InputException if it is damaged or not complete, or its procedure is not installed
     */
    public static Outcome reduce(Path folder, Procedures procedures) {
        Plan plan = storedPlan(folder, procedures);
        ReadLog.note(folder.resolve(SAMPLES));
        try (FileChannel channel = FileChannel.open(folder.resolve(SAMPLES))) {
            var recording = new Recording(folder, plan.procedure(), channel);
            recording.load();
            return Recorder.reduce(plan.procedure(), plan.values(), recording);
        } catch (IOException e) {
            throw new InputException("The samples cannot be read: " + FileErrors.reason(e) + ".", "Check the folder.")
                    .at(folder.resolve(SAMPLES).toString(), 0);
        } catch (InputException e) {
            throw e.at(folder.toString(), 0);
        }
    }

    /** Returns an outcome as if it were a file of processed patterns, or of a sweep. */
    public static DataFile asData(Path folder, Outcome outcome) {
        return asData(folder, outcome, ReadOptions.DEFAULTS);
    }

    /** Returns the same, with lone spikes and dropouts treated as the options say. */
    public static DataFile asData(Path folder, Outcome outcome, ReadOptions options) {
        return switch (outcome) {
            case Outcome.Patterns cuts -> {
                List<String> warnings = new ArrayList<>(cuts.warnings());
                List<Pattern> screened = cuts.recorded().stream()
                        .map(pattern -> SpikeScreen.apply(
                                pattern, options.keepSpikes(), note -> warnings.add(folder + ": " + note)))
                        .toList();
                yield new DataFile(
                        folder,
                        FORMAT,
                        Dataset.ofPatterns(Step.applyAll(cuts.steps(), screened)),
                        warnings,
                        description(folder));
            }
            case Outcome.Sweep sweep ->
                new DataFile(folder, FORMAT, Dataset.ofSweep(sweep.sweep()), sweep.warnings(), description(folder));
            case Outcome.Readings readings ->
                throw new InputException(
                                "This recording holds probe readings.", "Use hornbench reflect or hornbench loss.")
                        .at(folder.toString(), 0);
        };
    }

    @Override
    public Optional<double[]> find(List<String> key) {
        return Optional.ofNullable(samples.get(key));
    }

    @Override
    public void add(List<String> key, double[] values) {
        try {
            append(String.join(",", key)
                    + Arrays.stream(values)
                            .mapToObj(value -> Double.isNaN(value) ? "," : "," + value)
                            .collect(Collectors.joining())
                    + "," + Instant.now());
            samples.put(key, values);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private void append(String line) throws IOException {
        for (ByteBuffer bytes = UTF_8.encode(line + "\n"); bytes.hasRemaining(); ) {
            channel.write(bytes);
        }
        if (System.nanoTime() - synced > SYNC_NANOS) {
            channel.force(false);
            synced = System.nanoTime();
        }
    }

    @Override
    public void note(String line) {
        try {
            Files.writeString(
                    folder.resolve(LOG),
                    Instant.now() + " " + Text.oneLine(line) + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    @Override
    public void warn(String warning) {
        note(WARNING + warning);
    }

    @Override
    public List<String> warnings() {
        return warningsIn(folder);
    }

    static List<String> warningsIn(Path folder) {
        return logOf(folder).stream()
                .filter(entry -> entry.startsWith(WARNING))
                .map(entry -> Text.oneLine(entry.substring(WARNING.length())))
                .distinct()
                .toList();
    }

    /** Returns what a file's description says of a recording's instruments. */
    static String description(Path folder) {
        return logOf(folder).stream().anyMatch(entry -> entry.endsWith(Recorder.SIMULATED)) ? DataFile.SIMULATED : "";
    }

    /** Returns the log's entries without their times. */
    private static List<String> logOf(Path folder) {
        Path log = folder.resolve(LOG);
        ReadLog.note(log);
        try {
            return new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .map(line -> line.substring(line.indexOf(' ') + 1))
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new InputException("The log cannot be read: " + FileErrors.reason(e) + ".", "Check its permissions.")
                    .at(log.toString(), 0);
        }
    }

    @Override
    public void close() {
        try (channel) {
            channel.force(false);
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    private static UncheckedIOException failure(Path folder, IOException cause) {
        return new UncheckedIOException(
                folder + ": Writing the recording failed: " + FileErrors.reason(cause) + ".", cause);
    }
}
