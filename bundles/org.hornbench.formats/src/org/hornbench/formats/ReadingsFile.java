package org.hornbench.formats;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.LineRemarks;
import org.hornbench.core.OnDemand;
import org.hornbench.core.Physics;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.internal.ProbeColumns;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.NamedColumns;
import org.hornbench.formats.internal.table.Table;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.Observation;
import org.hornbench.reflectometer.Reading;

/** A table of reflectometer or slotted-line readings. A bad row is named in a warning, and left out. */
public final class ReadingsFile {
    private final NamedColumns headed;
    private final List<ProbeColumns> probes;
    private final List<Detector> detectors;
    private final Optional<Boolean> scaleTowardLoad;
    private final Map<String, NamedColumns.Values> columns = new HashMap<>();
    private final Optional<Column> label;
    private final int[] starts;
    private final List<String> warnings;

    /**
     * Reads a file.
     *
     * @param detectors one for each probe, or one for all
     * @param scaleTowardLoad which way a slotted line's scale rises, if the file gives the minimum with a short too
     * @throws InputException that names the line, if the headings are not understood or no row is usable
     */
    public ReadingsFile(Path path, ReadOptions options, List<Detector> detectors, Optional<Boolean> scaleTowardLoad) {
        this(InputFile.open(path, options), detectors, scaleTowardLoad);
    }

    /** Reads a file that has been opened. */
    public ReadingsFile(InputFile file, List<Detector> detectors, Optional<Boolean> scaleTowardLoad) {
        headed = NamedColumns.read(file);
        probes = ProbeColumns.find(headed);
        this.detectors = detectors.size() == 1 ? Collections.nCopies(probes.size(), detectors.getFirst()) : detectors;
        this.scaleTowardLoad = scaleTowardLoad;
        find("frequency", "f|freq|frequency|frequenz", Dimension.FREQUENCY);
        find("offset", "offset", Dimension.FREQUENCY);
        find("spacer", "spacer", Dimension.LENGTH);
        find("vswr", "vswr|swr", Dimension.NUMBER);
        find("return", "return_loss", Dimension.LEVEL);
        find("minimum", "(first_)?min(imum)?", Dimension.LENGTH);
        find("short", "short(_min(imum)?)?", Dimension.LENGTH);
        find("width", "width", Dimension.LENGTH);
        find("wavelength", "(guide_)?wavelength", Dimension.LENGTH);
        label = headed.column("termination|cap|label");
        requireKnownLayout();
        IntStream.Builder good = IntStream.builder();
        for (int row = 0; row < headed.table().size(); row = endOfGroup(row)) {
            try {
                observation(row);
                good.add(row);
                if (!probes.isEmpty()
                        && columns.containsKey("frequency")
                        && cell("frequency", row).isEmpty()) {
                    headed.remarks()
                            .add(headed.table().lines()[row], "The frequency is blank, so the probes must give it.");
                }
            } catch (InputException e) {
                headed.remarks()
                        .leaveOut(e.line() > 0 ? e.line() : headed.table().lines()[row], e);
            }
        }
        starts = good.build().toArray();
        warnings = headed.warnings(starts.length);
    }

    private void find(String name, String regex, Dimension dimension) {
        headed.values(regex, dimension).ifPresent(values -> columns.put(name, values));
    }

    private void requireKnownLayout() {
        if (probes.isEmpty() && Stream.of("vswr", "return", "width").noneMatch(columns::containsKey)) {
            throw headed.error(
                    "The columns hold no readings.",
                    "Head them frequency_ghz,p1,p2,p3,p4, or for a slotted line frequency_ghz,vswr,minimum_mm.");
        } else if (!probes.isEmpty() && detectors.size() != probes.size()) {
            throw headed.error(
                    "The file has " + probes.size() + " probes, and there are calibrations for " + detectors.size()
                            + ".",
                    "Give one for each.");
        } else if (columns.containsKey("short") && scaleTowardLoad.isEmpty()) {
            throw headed.error(
                    "The minima are readings of a scale, which may rise either way.",
                    "Say whether the scale rises toward-load or toward-source.");
        }
    }

    /**
     * Calibrates the probes from a table of their readings with a matched load, and a column level_db if the source's
     * level was varied.
     */
    public static List<Detector> calibrate(Path path, ReadOptions options, double assumedLaw) {
        InputFile file = InputFile.open(path, options);
        var headed = new NamedColumns(Table.read(file), new LineRemarks());
        headed.table().requireUnbroken();
        Optional<NamedColumns.Values> level = headed.values("level|source", Dimension.NUMBER);
        double[] levels = IntStream.range(0, headed.table().size())
                .mapToDouble(row -> level.map(values -> values.at(row)).orElse(0.0))
                .toArray();
        try {
            return ProbeColumns.find(headed).stream()
                    .map(probe -> Detector.fit(
                            levels,
                            IntStream.range(0, levels.length)
                                    .mapToDouble(probe::output)
                                    .toArray(),
                            assumedLaw))
                    .toList();
        } catch (InputException e) {
            throw e.at(path.toString(), 0);
        }
    }

    /** Returns the number of probes; 0 for other kinds of reading. */
    public int probeCount() {
        return probes.size();
    }

    /** Returns whether the readings give a phase, as probes and slotted lines do. */
    public boolean hasPhase() {
        return !probes.isEmpty() || columns.containsKey("minimum");
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the good rows, as a view that makes each on demand. */
    public List<Observation> observations() {
        return OnDemand.list(starts.length, i -> observation(starts[i]));
    }

    // With a column of offsets, the rows of one frequency and termination make one reading.
    private int endOfGroup(int first) {
        int end = first + 1;
        while (columns.containsKey("offset")
                && columns.containsKey("frequency")
                && end < headed.table().size()
                && columns.get("frequency").column().repeats(end)
                && (label.isEmpty() || label.get().repeats(end))) {
            end++;
        }
        return end;
    }

    private OptionalDouble cell(String name, int row) {
        return columns.containsKey(name) ? columns.get(name).ifFilled(row) : OptionalDouble.empty();
    }

    private Observation observation(int row) {
        OptionalDouble frequency = cell("frequency", row).stream()
                .map(hertz -> Math.rint(1e3 * hertz) / 1e3)
                .findFirst();
        Reading reading = !probes.isEmpty()
                ? probes(row, frequency)
                : hasPhase() ? slottedLine(row, frequency) : magnitude(row, frequency);
        return new Observation(
                headed.table().lines()[row],
                label.map(column -> column.text(row)).orElse(""),
                cell("spacer", row),
                reading);
    }

    private Reading probes(int first, OptionalDouble frequency) {
        int end = endOfGroup(first);
        int centre = IntStream.range(first, end)
                .filter(row -> cell("offset", row).orElse(0) == 0)
                .findFirst()
                .orElseThrow(() ->
                        new InputException("No row of this frequency has the offset 0.", "Read all the probes there."));
        double[] powers = new double[probes.size()];
        Arrays.setAll(powers, i -> probes.get(i).power(centre, detectors.get(i)));
        int weakest = IntStream.range(0, powers.length)
                .reduce((a, b) -> powers[b] < powers[a] ? b : a)
                .orElseThrow();
        List<Reading.Offset> offsets = end == first + 1
                ? List.of()
                : IntStream.range(first, end)
                        .mapToObj(row -> new Reading.Offset(
                                cell("offset", row).orElse(0),
                                probes.get(weakest).power(row, detectors.get(weakest))))
                        .toList();
        return new Reading.Probes(frequency, powers, offsets);
    }

    // A short's minima lie whole half waves from the load, so any of them stands for it.
    private Reading slottedLine(int row, OptionalDouble frequency) {
        double minimum = columns.get("minimum").at(row);
        if (columns.containsKey("short")) {
            minimum = (minimum - columns.get("short").at(row)) * (scaleTowardLoad.orElseThrow() ? -1 : 1);
        }
        if (cell("vswr", row).isEmpty() && cell("width", row).isEmpty()) {
            throw new InputException("There is neither a VSWR nor the minimum's width.", "Give one.");
        }
        return new Reading.SlottedLine(
                frequency, cell("wavelength", row), cell("vswr", row), cell("width", row), minimum);
    }

    private Reading magnitude(int row, OptionalDouble frequency) {
        double vswr = cell("vswr", row).orElse(Double.NaN);
        double size = cell("return", row).stream()
                .map(db -> Physics.powerRatio(-db / 2))
                .findFirst()
                .orElse((vswr - 1) / (vswr + 1));
        if (!(size >= 0 && size <= 1 && frequency.orElse(0) > 0)) {
            throw new InputException(
                    "The row lacks a frequency, or a VSWR of 1 or more, or a return loss of 0 dB or more.",
                    "Correct it.");
        }
        return new Reading.Magnitude(frequency, size);
    }
}
