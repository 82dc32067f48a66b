package org.hornbench.formats.sources;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.RangeFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.field.Range;
import org.hornbench.instrument.Antenna;

/** The antenna of a simulated measurement: a design that is solved as needed, or a file of data. */
public final class AntennaFile {
    private AntennaFile() {}

    /**
     * Reads the file that a range file names.
     *
     * @param solved makes an antenna of a design
     */
    public static Antenna read(
            RangeFile range, String name, Catalog catalog, Formats formats, Function<Design, Antenna> solved) {
        Path path = range.path().resolveSibling(name);
        if (RecordingFolder.of(path).isPresent()) {
            return new Tabulated(formats.read(path, ReadOptions.DEFAULTS));
        }
        InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
        if (!DesignFile.recognises(file)) {
            return new Tabulated(formats.read(file));
        }
        DesignFile design = DesignFile.read(file, catalog);
        return new Placed(design, solved.apply(design.design()));
    }

    /** Places an antenna's errors in its design's file. */
    private record Placed(DesignFile file, Antenna antenna) implements Antenna {
        @Override
        public Pattern pattern(double frequencyHz, Optional<Range> range) {
            try {
                return antenna.pattern(frequencyHz, range);
            } catch (InputException e) {
                throw e.key().equals(Range.KEY) ? e : file.locate(e); // the range is a setting of the range file
            }
        }

        @Override
        public Complex reflection(double frequencyHz) {
            return file.placing(() -> antenna.reflection(frequencyHz));
        }
    }

    private record Tabulated(DataFile file) implements Antenna {
        @Override
        public Pattern pattern(double frequencyHz, Optional<Range> range) {
            if (range.isPresent()) {
                throw new InputException(
                                "A pattern file cannot be measured at another range.",
                                "Name a design, or leave range out.")
                        .about(Range.KEY);
            }
            return file.patterns().stream()
                    .filter(pattern ->
                            Math.abs(pattern.info().frequencyHz().orElse(frequencyHz) / frequencyHz - 1) < 1e-3)
                    .findFirst()
                    .orElseThrow(() -> missing(frequencyHz));
        }

        @Override
        public Complex reflection(double frequencyHz) {
            if (!file.sweep().hasPhase() || file.data().sweeps().size() > 1) {
                throw new InputException(
                                "A simulated instrument needs one sweep, with its phase.",
                                "Name a design, or a Touchstone file.")
                        .at(file.path().toString(), 0);
            }
            return file.sweep()
                    .at(frequencyHz)
                    .orElseThrow(() -> missing(frequencyHz))
                    .s11();
        }

        private InputException missing(double frequencyHz) {
            return new InputException(
                            file.path() + " has nothing at " + Dimension.FREQUENCY.format(frequencyHz) + ".",
                            "Choose a frequency that it has.")
                    .about("frequency");
        }
    }
}
