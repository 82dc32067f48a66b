package org.hornbench.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.NamedColumns;
import org.hornbench.radiometer.FilmSeries;
import org.hornbench.radiometer.Water;

/** A table of a window's VSWR against the film on it. A bad row is named in a warning, and left out. */
public record FilmFile(List<FilmSeries.Reading> readings, List<String> warnings) {
    /**
     * Reads a file.
     *
     * @param areaM2 the window's area, which turns a mass of water into a thickness
     */
    public static FilmFile read(Path path, ReadOptions options, OptionalDouble areaM2) {
        NamedColumns headed = NamedColumns.read(InputFile.open(path, options));
        Supplier<InputException> unclear = () -> headed.error(
                "The columns are not those of a film.", "Head them backing,mass_mg,vswr or backing,thickness_um,vswr.");
        Column backing = headed.column("backing|load|termination").orElseThrow(unclear);
        NamedColumns.Values vswr = headed.values("vswr|swr", Dimension.NUMBER).orElseThrow(unclear);
        Optional<NamedColumns.Values> thickness = headed.values("thickness", Dimension.LENGTH);
        NamedColumns.Values amount =
                thickness.or(() -> headed.values("mass", Dimension.MASS)).orElseThrow(unclear);
        double toThickness = thickness.isPresent()
                ? 1
                : 1
                        / (Water.DENSITY_KG_M3
                                * areaM2.orElseThrow(() -> headed.error(
                                        "A mass gives no thickness without the window's area.",
                                        "Give it, as in --area 3.8in2.")));
        List<FilmSeries.Reading> readings = new ArrayList<>();
        for (int row = 0; row < headed.table().size(); row++) {
            int line = headed.table().lines()[row];
            try {
                String behind = backing.text(row).toLowerCase(Locale.ROOT);
                var reading = new FilmSeries.Reading(
                        line, toThickness * amount.at(row), behind.startsWith("short"), vswr.at(row));
                if (!reading.shortBacked() && !behind.startsWith("match")) {
                    throw new InputException("The backing is neither short nor matched.", "Write one of those.");
                } else if (reading.thicknessM() < 0
                        || reading.thicknessM() > 0.01
                        || reading.vswr() < (reading.shortBacked() ? 1.000001 : 1)) {
                    throw new InputException(
                            "The film is negative or over 10 mm, or the VSWR is too low to be one.", "Correct it.");
                }
                readings.add(reading);
            } catch (InputException e) {
                headed.remarks().leaveOut(line, e);
            }
        }
        return new FilmFile(List.copyOf(readings), headed.warnings(readings.size()));
    }
}
