package org.hornbench.formats.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.NearField;
import org.hornbench.horn.field.Range;
import org.hornbench.instrument.Antenna;

/** The antenna of a simulated measurement: a design that is solved as needed, or a file of data. */
public final class AntennaFile {
    private AntennaFile() {}

    public static Antenna read(Path path, Catalog catalog, Formats formats, Progress progress) {
        InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
        return DesignFile.recognises(file)
                ? new Solved(DesignFile.read(file, catalog), progress)
                : new Tabulated(formats.read(file));
    }

    private record Solved(DesignFile file, Progress progress) implements Antenna {
        private Solution solve(double frequencyHz) {
            Design design = file.design();
            return file.placing(() -> design.solver()
                    .solve(design.withFrequenciesHz(List.of(frequencyHz)).problem(1), progress.quiet())
                    .getFirst());
        }

        @Override
        public Pattern pattern(double frequencyHz, Optional<Range> range) {
            Solution solution = solve(frequencyHz);
            return (range.isEmpty()
                            ? solution.farField()
                            : NearField.of(solution, file.design().geometry())
                                    .map(near -> near.pattern(range.get(), progress)))
                    .orElseThrow(() ->
                            file.locate(new InputException("The design does not radiate.", "Simulate it to see why.")));
        }

        @Override
        public Complex reflection(double frequencyHz) {
            return solve(frequencyHz).reflection().s11();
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
