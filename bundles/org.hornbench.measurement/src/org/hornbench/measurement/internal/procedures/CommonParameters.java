package org.hornbench.measurement.internal.procedures;

import java.util.List;
import java.util.function.Function;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.core.units.Quantities;

/** The parameters that procedures share. */
final class CommonParameters {
    static final TextParameter FREQUENCY =
            TextParameter.of("frequency", "One frequency, a list, or START:STOP:POINTS.");
    static final QuantityParameter ATTENUATION = QuantityParameter.of(
                    "attenuation",
                    Dimension.LEVEL,
                    0,
                    200,
                    "What keeps the strongest signal within the receiver's linear range.")
            .withDefault(0);

    private CommonParameters() {}

    /** Reads a text's value, so that an error names its key. */
    static <T> T read(Values values, TextParameter parameter, Function<String, T> parse) {
        return InputException.about(parameter.key(), () -> parse.apply(values.get(parameter)));
    }

    /** Returns the frequencies in whole hertz, as sources take them, each once. */
    static List<Double> frequencies(Values values) {
        return read(values, FREQUENCY, Frequencies::parse).stream()
                .map(Math::rint)
                .distinct()
                .toList();
    }

    static List<Double> lengths(Values values, TextParameter parameter) {
        return read(
                values,
                parameter,
                text -> Quantities.list(text).stream()
                        .map(Dimension.LENGTH::parse)
                        .toList());
    }
}
