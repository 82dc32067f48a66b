package org.hornbench.batch.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Design;

/** Reads the values of options, so that an error names its option. */
final class Arguments {
    private Arguments() {}

    static <T> T read(String option, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw e.at(option, 0);
        }
    }

    /** Reads an optional quantity within a range. */
    static OptionalDouble quantity(String option, Optional<String> text, Dimension dimension, double min, double max) {
        var parameter = QuantityParameter.of("The value", dimension, min, max, "");
        return text.stream()
                .mapToDouble(typed -> read(option, () -> parameter.check(parameter.parse(typed))))
                .findFirst();
    }

    /** Reads an angle; on the command line a bare number is in degrees. */
    static double angle(String text) {
        return Dimension.ANGLE.parse(text.matches(".*[\\d.]\\s*") ? text + " deg" : text);
    }

    /** Reads a level; on the command line a bare number is in decibels. */
    static double decibels(String text) {
        return Dimension.LEVEL.parse(text.matches(".*[\\d.]\\s*") ? text + " dB" : text);
    }

    static double frequency(String text) {
        return quantity("--freq", Optional.of(text), Dimension.FREQUENCY, 1e7, 1e13)
                .orElseThrow();
    }

    /** Returns a design with the changes of --set. */
    static Design changed(Design design, Map<String, String> changes) {
        Design changed = design;
        for (Map.Entry<String, String> change : changes.entrySet()) {
            Design before = changed;
            changed = read(
                    "--set",
                    () -> DesignFile.withPatterns(before.withText(change.getKey(), change.getValue()), Path.of("")));
        }
        return changed;
    }

    static BeamOptions cones(List<String> texts) {
        return read(
                "--cone",
                () -> BeamOptions.ofCones(texts.stream().map(Arguments::angle).toList()));
    }
}
