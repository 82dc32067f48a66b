package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "44.45mm",
                " 4.445 CM ",
                "1.75 in",
                "1.75\"",
                "0.04445 m",
                "44450 µm",
                "4.445e1\u00A0mm",
                "1750 mil"
            })
    void everySpellingOfALengthGivesTheSameDouble(String text) {
        assertEquals(0.04445, Dimension.LENGTH.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28        | has no unit
            28 GHz    | not in a unit of length
            2,800 mm  | comma
            NaN mm    | not a length
            1e999 mm  | not a length
            """)
    void aBadLengthIsExplained(String text, String expected) {
        assertTrue(assertThrows(InputException.class, () -> Dimension.LENGTH.parse(text))
                .getMessage()
                .contains(expected));
    }

    @Test
    void millisiemensAreNotTakenForMegasiemens() {
        assertEquals(2.5e7, Metal.parse("25 MS/m").conductivity());
        assertThrows(InputException.class, () -> Metal.parse("25 mS/m"));
    }

    @Test
    void readsListsAndSweeps() {
        assertEquals(List.of(3.9e9, 3.7e9), Frequencies.parse("3.9GHz,3700 MHz"));
        assertEquals(List.of(3.7e9, 3.8e9, 3.9e9), Frequencies.parse("3.7GHz:3.9GHz:3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3,800MHz",
                "3.8",
                "0GHz",
                "4GHz:3GHz:5",
                "3GHz:0.1GHz:4GHz",
                "3GHz:4GHz:1",
                "3GHz:4GHz:999999999",
                ""
            })
    void refusesFrequenciesThatCouldBeMisread(String text) {
        assertThrows(InputException.class, () -> Frequencies.parse(text));
    }

    @Test
    void valuesCheckTheirRangeAndSuggestKeys() {
        var radius = QuantityParameter.of("feed_radius", Dimension.LENGTH, 0.001, 1, "The radius.");
        var slots = CountParameter.of("slots", 0, 9, "How many.").withDefault(2);
        Values values = Values.of(List.of(radius, slots));
        assertEquals(
                Map.of("feed_radius", "25.4 mm", "slots", "2"),
                values.withText("feed_radius", "1 in").describe());
        assertEquals(
                "feed_radius",
                assertThrows(InputException.class, () -> values.get(radius)).key());
        assertEquals(
                "slots",
                assertThrows(InputException.class, () -> values.with(slots, 10)).key());
        assertEquals(
                "Did you mean feed_radius?",
                assertThrows(InputException.class, () -> values.withText("feed_raduis", "1 in"))
                        .remedy());
    }
}
