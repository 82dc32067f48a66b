package org.hornbench.ui.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.units.Dimension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "35 mm|1|36 mm",
                "120.14 mm|1|121.14 mm",
                "10.4 deg|-1|10.3 deg",
                "-30 dB|10|-20 dB",
                "4in|0.1|4.1in",
                "3,1 λ|1|3.2 λ",
                "1,250 mm|1|",
                "1 3/4 in|1|",
                "3.7 GHz:4 GHz:7|1|",
                "1e3 mm|1|"
            })
    void aStepIsInTheLastOrThirdDigitAndLeavesWhatItCannotRead(
            String text, BigDecimal steps, @Nullable String expected) {
        assertEquals(Optional.ofNullable(expected), FieldText.stepped(text, steps));
    }

    @Test
    void onlyAUnitThatSuitsTheFieldIsKept() {
        var length = QuantityParameter.of("a", Dimension.LENGTH, 0, 1, "");
        assertEquals(Optional.of("λ"), FieldText.unit(length, "3.1 λ"));
        assertEquals(Optional.empty(), FieldText.unit(length, "3 GHz"));
        assertEquals(Optional.of("GHz"), FieldText.unit(TextParameter.of("frequency", ""), "3.7 GHz:4 GHz:7"));
        assertEquals(Optional.empty(), FieldText.unit(TextParameter.of("frequency", ""), "3700 MHz, 4 GHz"));
        assertEquals(Optional.empty(), FieldText.unit(TextParameter.of("name", ""), "Horn of 10 in"));
    }
}
