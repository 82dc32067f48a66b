package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.core.units.Quantities;
import org.hornbench.core.units.Unit;
import org.hornbench.core.units.Wavelengths;
import org.junit.jupiter.api.Test;

/** Whoever copies what an error puts forward must get the value that they meant. */
class SuggestionsTest {
    private static final java.util.regex.Pattern QUOTED = java.util.regex.Pattern.compile("\"([^\"]+)\"");
    private final Random random = new Random(17);

    private static List<String> offers(InputException error) {
        return QUOTED.matcher(error.remedy())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void aNumberIsNeverOfferedWithAUnitThatWasNotTyped() {
        List<String> units = new ArrayList<>(List.of("", "nm", "yd", "mlis", "k", "Ghx", "λ", "dBi", "Ω"));
        Arrays.stream(Dimension.values())
                .flatMap(each -> each.units().stream())
                .forEach(unit -> units.addAll(unit.names()));
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            Dimension dimension = any(List.of(Dimension.values()));
            String text = (3 + random.nextInt(5000))
                    + any(List.of("", ".5", ",25"))
                    + any(List.of("", " "))
                    + (i % 4 == 0 ? "" : any(units));
            try {
                dimension.parse(text);
            } catch (InputException e) {
                refused++;
                assertFalse(e.remedy().matches(".*(?<!\\p{L})\\d.*"), e.getMessage());
            }
        }
        assertTrue(refused > 2000);
    }

    @Test
    void aNumberInAnyCountrysStyleIsReadRightlyOrOfferedAmongTwo() {
        int questions = 0;
        for (int i = 0; i < 3000; i++) {
            Dimension dimension = any(List.of(Dimension.LENGTH, Dimension.FREQUENCY, Dimension.LEVEL));
            Unit unit = dimension.unit(any(any(dimension.units()).names())).orElseThrow();
            BigDecimal number = BigDecimal.valueOf(
                    1 + random.nextInt((int) Math.pow(10, 1 + random.nextInt(7))), random.nextInt(5));
            String marks = any(List.of(",.", " ,", " .", "'.", "\u202F,", "_.", "_,")); // of thousands, and of decimals
            String text = Text.format("%,." + number.scale() + "f", number)
                            .replace(",", "T")
                            .replace('.', marks.charAt(1))
                            .replace('T', marks.charAt(0))
                            .replace("_", "")
                    + " " + unit.symbol();
            double meant = unit.toSi(number.doubleValue());
            try {
                assertEquals(meant, dimension.parse(text), text);
            } catch (InputException e) {
                questions++;
                List<Double> offered = offers(e).stream().map(dimension::parse).toList();
                assertEquals(2, offered.size(), e.getMessage());
                assertTrue(offered.contains(meant), e.getMessage());
            }
        }
        assertTrue(questions > 100 && questions < 600, questions + " questions");
    }

    @Test
    void aListIsReadRightlyOrOfferedAmongTwo() {
        for (int i = 0; i < 3000; i++) {
            List<Double> meant = random.ints(2 + random.nextInt(4), 20, 1999)
                    .sorted()
                    .mapToObj(n -> n / 2.0)
                    .toList();
            String separator = any(List.of(" ", ", ", "; ", ";", "\t", ","));
            boolean shared = random.nextBoolean() && !separator.equals(",");
            char mark = any(List.of('.', ','));
            String text = meant.stream()
                            .map(each -> Text.number(each, 6).replace('.', mark) + (shared ? "" : "MHz"))
                            .collect(Collectors.joining(separator))
                    + (shared ? " MHz" : "");
            List<Double> hertz = meant.stream().map(each -> 1e6 * each).toList();
            try {
                assertEquals(hertz, Frequencies.parse(text), text);
            } catch (InputException e) {
                assertTrue(offers(e).stream().map(Frequencies::parse).anyMatch(hertz::equals), e.getMessage());
            }
        }
    }

    @Test
    void anotherAlloyIsNotPutForward() {
        assertFalse(assertThrows(InputException.class, () -> Metal.parse("aluminium-7075"))
                .remedy()
                .contains("Did you mean"));
    }

    @Test
    void noJumbleOfSignsEndsInAnythingButAValueOrAnExplanation() {
        List<String> pieces = List.of(
                "0",
                "1",
                "3",
                "800",
                "99999999999",
                ",",
                ".",
                " ",
                " ",
                "-",
                "/",
                ":",
                ";",
                "e",
                "±",
                "¾",
                "³",
                "\"",
                "'",
                "mm",
                "GHz",
                "λ",
                "x10^",
                "°",
                "WR",
                "circular",
                "\n",
                "$",
                "~");
        List<Consumer<String>> readers = List.of(
                Dimension.LENGTH::parse,
                Dimension.ANGLE::parseDifference,
                Frequencies::parse,
                Quantities::bareList,
                Guide::parse,
                Metal::parse,
                Wavelengths::count);
        for (int i = 0; i < 4000; i++) {
            String text = Stream.generate(() -> any(pieces))
                    .limit(random.nextInt(8))
                    .collect(Collectors.joining())
                    .repeat(i % 400 == 0 ? 500 : 1);
            for (Consumer<String> reader : readers) {
                try {
                    reader.accept(text);
                } catch (InputException e) {
                    assertFalse(e.remedy().isBlank(), text);
                }
            }
        }
    }
}
