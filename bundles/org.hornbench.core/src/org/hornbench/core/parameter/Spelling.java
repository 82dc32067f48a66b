package org.hornbench.core.parameter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;
import org.hornbench.core.units.Wavelengths;

/**
 * How a quantity or a table was typed, so that it can be written in the same way after it has changed.
 *
 * @param cells by row and column; a quantity has one
 */
record Spelling(String key, List<List<String>> cells) {
    /** A text still stands for a value that differs from it by this share, which is the rounding of a conversion. */
    private static final double ROUNDING = 1e-12;

    /** Reads a quantity, which may be in wavelengths if one is known. */
    static double read(QuantityParameter parameter, String typed, OptionalDouble wavelengthM) {
        String text = withoutDiameterSign(typed);
        if (!text.equals(typed) && !parameter.key().contains("diameter")) {
            throw new InputException(
                    Text.quote(typed) + " is a diameter, and " + parameter.key() + " is not.",
                    "Give it under a key for a diameter.");
        }
        if (parameter.dimension() == Dimension.LENGTH && wavelengthM.isPresent()) {
            OptionalDouble count = Wavelengths.count(text);
            if (count.isPresent()) {
                return count.getAsDouble() * wavelengthM.getAsDouble();
            }
        }
        return parameter.parse(text);
    }

    private static String withoutDiameterSign(String text) {
        return text.replaceFirst("^\\s*[Øø⌀∅φΦ]\\s*", "");
    }

    boolean usesWavelengths() {
        return cells.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> Wavelengths.count(withoutDiameterSign(cell)).isPresent());
    }

    /** Returns each cell as it was typed if it still has that value, and otherwise in the unit that was typed. */
    String write(List<QuantityParameter> columns, List<List<Double>> rows, OptionalDouble wavelengthM, int digits) {
        List<String> lines = new ArrayList<>();
        for (List<Double> row : rows) {
            List<String> typed = cells.get(Math.min(lines.size(), cells.size() - 1));
            List<String> line = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                line.add(write(columns.get(i), typed.get(i).strip(), row.get(i), wavelengthM, digits));
            }
            lines.add(String.join(", ", line));
        }
        return String.join("; ", lines);
    }

    private static String write(
            QuantityParameter parameter, String typed, double value, OptionalDouble wavelengthM, int digits) {
        if (Math.abs(read(parameter, typed, wavelengthM) - value) <= ROUNDING * Math.abs(value)) {
            return typed;
        }
        Optional<Unit> unit = Wavelengths.count(withoutDiameterSign(typed)).isPresent()
                ? Optional.of(Wavelengths.unit(wavelengthM.orElseThrow()))
                : parameter.dimension().unitOf(withoutDiameterSign(typed));
        return unit.map(known -> (Text.number(known.fromSi(value), digits) + " " + known.symbol()).strip())
                .orElseGet(() -> parameter.dimension().format(value, digits));
    }
}
