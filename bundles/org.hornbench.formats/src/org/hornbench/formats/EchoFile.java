package org.hornbench.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.NamedColumns;
import org.hornbench.horn.field.ApertureCurve;

/** A table of a small sphere's echoes across an aperture. A bad row is named in a warning, and left out. */
public record EchoFile(List<ApertureCurve> curves, List<String> warnings) {
    private static final String HEADINGS = "Head them plane,position_mm,echo_db and, if you have it, phase_deg.";

    /** Reads a file, and reduces each plane's echoes to the field. */
    public static EchoFile read(Path path, ReadOptions options) {
        NamedColumns headed = NamedColumns.read(InputFile.open(path, options));
        Supplier<InputException> unclear = () -> headed.error("The columns are not those of echoes.", HEADINGS);
        Column plane = headed.column("plane").orElseThrow(unclear);
        NamedColumns.Values position =
                headed.values("position|distance|offset", Dimension.LENGTH).orElseThrow(unclear);
        NamedColumns.Values level =
                headed.values("echo_db|level|amplitude", Dimension.LEVEL).orElseThrow(unclear);
        Optional<NamedColumns.Values> phase = headed.values("phase|echo_phase", Dimension.ANGLE);
        Map<Double, List<ApertureCurve.Echo>> planes = new LinkedHashMap<>();
        for (int row = 0; row < headed.table().size(); row++) {
            try {
                var echo = new ApertureCurve.Echo(
                        position.at(row),
                        level.at(row),
                        phase.isPresent() ? phase.get().ifFilled(row).orElse(Double.NaN) : Double.NaN);
                planes.computeIfAbsent(plane(plane.text(row)), key -> new ArrayList<>())
                        .add(echo);
            } catch (InputException e) {
                headed.remarks().leaveOut(headed.table().lines()[row], e);
            }
        }
        List<String> warnings = new ArrayList<>(headed.warnings(planes.size()));
        List<ApertureCurve> curves = planes.entrySet().stream()
                .map(each -> ApertureCurve.fromEchoes(each.getKey(), each.getValue()))
                .toList();
        if (curves.stream()
                .map(ApertureCurve::phasesRad)
                .anyMatch(phases -> IntStream.range(1, phases.length)
                        .anyMatch(i -> Math.abs(phases[i] - phases[i - 1]) > Math.PI / 3))) {
            warnings.add(path
                    + ": The echo's phase moves by over 120° between neighbours, so it may be"
                    + " unwrapped wrongly. Take finer steps.");
        }
        return new EchoFile(curves, List.copyOf(warnings));
    }

    private static double plane(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT).replaceFirst("[- ]?(plane|deg|°)$", "")) {
            case "e", "0" -> 0;
            case "h", "90" -> Math.PI / 2;
            case "d", "45" -> Math.PI / 4;
            default -> throw new InputException("The plane is not known.", "Write E, H or 45.");
        };
    }
}
