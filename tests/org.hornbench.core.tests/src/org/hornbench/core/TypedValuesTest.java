package org.hornbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Collectors;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.core.units.Quantities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values as engineers of several countries type them. */
class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            LENGTH | 0.04445 | 1 3/4 in; 1-3/4"; 1¾ in; 1 ¾″; 1.75″; 1.75”; 1.75''; 1,75 Zoll; 1.75 in.; 1 3⁄4 in
            LENGTH | 0.04445 | 44,45 mm; 44,45мм; ４４．４５㎜; 44.45毫米; “44.45 mm”; 44.45 [mm]; +44.45 mm; ٤٤٫٤٥ mm
            LENGTH | 0.03175 | 1250 mils; 1250 thou; 1 250 mil; 1'250 mils; 1,250.0 mils; 1.250,0 mils; 1.25×10³ mil
            LENGTH | -0.0127 | –12.7 mm; −½ in; -1/2"; -.5 in; — 12,7 mm; -0,500 in
            LENGTH | 0.9144 | 3 ft; 3'; 3′; 3 feet
            FREQUENCY | 3.8e9 | 3,8 GHz; 3,80GHz; 3 800 MHz; 3,8 ГГц; 3.8G; 3.8㎓; 3,800,000 kHz; 3.800.000 kHz; 3,8E9 Hz
            FREQUENCY | 3.8e9 | 3.8 x 10^9 Hz; 3,8·10⁹ Гц; 3800 Mc/s; 3800,000 MHz
            ANGLE | 0.2181661564992912 | 12,5°; 12.5º; 12.5˚; 12°30'; 12° 30′ 00″; 12½ deg; 12.5度; 750 arcmin; 12.5 deg.
            LEVEL | -30 | –30 dB; −30dB; ‑30 дБ; －３０ｄＢ; -30,0 dB
            FRACTION | 0.975 | 97,5 %; 97.5％; 97.5 percent
            TEMPERATURE | 293.15 | 20 °C; 20℃; 20 ºC; 20 deg C; 68 °F; 293,15 K; 20 °С
            CONDUCTIVITY | 5.8e7 | 58 MS/m; 5,8e7 S/m; 5.8×10⁷ S/m; 100 %IACS
            AREA | 2e-4 | 2 cm²; 2 cm^2; 2㎠
            NUMBER | 1.2 | 1,2; 1.2:1; 1,20 : 1; 6/5
            """)
    void everySpellingGivesTheSameValue(Dimension dimension, double si, String texts) {
        for (String text : texts.split("; ")) {
            assertEquals(si, dimension.parse(text), 1e-14 * Math.abs(si), text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FREQUENCY | 3800; 3,800 MHz; 10,368 GHz; 3.7-4 GHz; 3.8 M; 3.8.1 GHz; 38 00 MHz
            LENGTH | 13/4 in; 1 5/4 in; 1/0 in; 1.5/2 in; 5' 6"; “1.75”; 2 λ; Ø56 mm; 28 mm ± 1 mm; 1,2,3 mm; 10³ mm
            ANGLE | 12°75'; 12 grad
            LEVEL | 3 dBm; --3 dB
            NUMBER | 5k; 3 %; 1.2:2; 1,000
            """)
    void whatCouldBeMisreadIsRefused(Dimension dimension, String texts) {
        for (String text : texts.split("; ")) {
            assertThrows(InputException.class, () -> dimension.parse(text), text);
        }
    }

    @Test
    void aDifferenceOfTemperatureHasNoZero() {
        for (String text : List.of("5 K", "±5℃", "+/- 5 Celsius", "9 °F")) {
            assertEquals(5, Dimension.TEMPERATURE.parseDifference(text), 1e-14, text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            3.7 4 11 | 3.7-4.0GHz & 3.7–4 GHz & 3,7 - 4,0 GHz & 3.7 GHz to 4 GHz & 3700MHz-4GHz & 3.7～4GHz & 3.7..4GHz
            3.7 4 11 | 3.7GHz:4GHz & 3,7…4 ГГц & 3.85 GHz ± 150 MHz & 3.85±0.15GHz & 3.7e9-4e9Hz & 3,7 bis 4 GHz
            3.7 4 31 | 3.7:4GHz:31 & 3,7 GHz : 4 GHz : 31 & 3.7-4GHz:31 & 3,7GHz:4,0GHz:31
            3.7 3.9 2 | 3,7GHz,3,9GHz & 3,7 GHz; 3,9 GHz & 3.7,3.9GHz & 3.7 3.9 GHz & 3.7GHz 3.9GHz & 3,7 GHz, 3,9 GHz
            3 5 4 | 3GHz:4GHz:3,5GHz & 3GHz:4GHz:3, 5GHz & 3GHz:3.5GHz:2,4GHz:5GHz:2 & 3,4,4.5,5GHz & 3GHz,4GHz:5GHz:3
            3.8 3.8 1 | 3,8GHz & 3 800 MHz & 3,800,000 kHz & 3.800,0 MHz
            """)
    void bandsListsAndSweepsAreRead(String firstLastAndCount, String texts) {
        for (String text : texts.split(" & ")) {
            List<Double> hertz = Frequencies.parse(text);
            assertEquals(
                    firstLastAndCount,
                    Text.number(hertz.getFirst() / 1e9, 12) + " " + Text.number(hertz.getLast() / 1e9, 12) + " "
                            + hertz.size(),
                    text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 47.5 65 | 30mm 47.5mm 65mm & 30 mm 47,5 mm 65 mm & 30 47.5 65 mm & 30; 47,5; 65 mm & 30mm,47,5mm,65mm
            30 47.5 65 | 30,47.5,65mm & [30, 47.5, 65 mm] & 30mm，47.5mm，65mm & 30mm、47.5mm、65mm & 30 47,5 65 mm
            25.4 44.45 12.7 | 1 in 1 3/4 in 1/2 in & 1" 1-3/4" ½" & 1, 1¾, ½ in
            0 44 88 | 0,44mm,88mm & 0 44 mm 88 mm & 0 44 88 mm
            100 200 300 | 100 200 300 mm & 100mm,200mm,300mm
            """)
    void aListOfLengthsMayHaveAnySeparator(String millimetres, String texts) {
        for (String text : texts.split(" & ")) {
            assertEquals(
                    millimetres,
                    Quantities.list(text).stream()
                            .map(item -> item.equals("0") ? item : Text.number(1e3 * Dimension.LENGTH.parse(item), 12))
                            .collect(Collectors.joining(" ")),
                    text);
        }
    }

    @Test
    void aCommaBetweenBareNumbersSeparatesThemUnlessSomethingElseDoes() {
        assertEquals(List.of("30", "45"), Quantities.bareList("30,45"));
        assertEquals(List.of("0", "1", "-2"), Quantities.bareList("0,1,–2"));
        assertEquals(List.of("0.1", "-0.25", "0"), Quantities.bareList("0,1 -0,25 0"));
        assertEquals(List.of("12.5", "20"), Quantities.bareList("12,5; 20"));
        assertThrows(InputException.class, () -> Quantities.bareList("12,5"));
        assertThrows(InputException.class, () -> Quantities.bareList("2,5°"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "50 100 MHz",
                "100,200,300MHz",
                "900-1.2GHz",
                "3.7-4",
                "3-4GHz-5",
                "3GHz, 4, 5GHz",
                "1GHz±2GHz",
                "3-4GHz±1GHz"
            })
    void doubtfulFrequenciesAreRefused(String text) {
        assertThrows(InputException.class, () -> Frequencies.parse(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            22.86 | 10.16 | WR90; wr-90; WR 90; WR–90; WR090; WG16; R100; IEC R 100; BJ100; WRI-100; ＷＲ９０
            22.86 | 10.16 | rectangular:22,86x10,16mm; 22.86 × 10.16 mm; rect 0.9"x0.4"; 22.86*10.16mm
            58.166 | 29.083 | WR229; WG11A; R40
            60.2488 | 28.4988 | WG11
            584.2 | 292.1 | WR2300; WG00; WG0.0; R3
            533.4 | 266.7 | WG0
            7.112 | 3.556 | WR28; WG22; R320
            2.032 | 1.016 | WR8; WR-08; WR8.0; WG28; R1200; WM-2032
            1.651 | 0.8255 | WR6; WR7; WR-6.5; WR06; WG29; R1400
            0.8636 | 0.4318 | WR3; WR-3.4; WR3,4; wr3p4; WG32; R2600
            0.864 | 0.432 | WM-864
            0.7112 | 0.3556 | WR2.8
            0.254 | 0.127 | WR1; WR-1.0
            0.25 | 0.125 | WM250
            44.45 | 44.45 | square:1 3/4 in; square 1.75″
            """)
    void aGuideHasItsPublishedSizeByAnyName(double widthMm, double heightMm, String names) {
        for (String name : names.split("; ")) {
            var mode = (RectangularMode) Guide.fundamental(name);
            assertEquals(widthMm, 1e3 * mode.widthM(), 1e-9, name);
            assertEquals(heightMm, 1e3 * mode.heightM(), 1e-9, name);
        }
    }

    // An R number is near the middle of the guide's band in hundreds of megahertz, which is 1.5 times its cut-off.
    @ParameterizedTest
    @ValueSource(
            ints = {
                8, 9, 12, 14, 18, 22, 26, 32, 40, 48, 58, 70, 84, 100, 120, 140, 180, 220, 260, 320, 400, 500, 620, 740,
                900, 1200, 1400, 1800, 2200, 2600
            })
    void anIecNumberTellsTheBand(int number) {
        assertEquals(1.55, number * 1e8 / Guide.parse("R" + number).cutoffHz(), 0.1);
    }

    @Test
    void aRoundGuideIsGivenByItsDiameter() {
        for (String name : List.of("circular:56mm", "Ø56 mm", "φ56mm", "round: 5,6 cm", "circular ⌀ 56 mm")) {
            assertEquals(0.028, ((CircularMode) Guide.fundamental(name)).radiusM(), name);
        }
        for (String name : List.of("56 mm", "WR91", "WG16A", "WM-865", "WR0", "WC94.5", "")) {
            assertThrows(InputException.class, () -> Guide.fundamental(name), name);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            copper | Cu; CU; Kupfer; OFHC copper; медь; 銅
            aluminium | Al; Aluminum; alu; アルミ
            aluminium-6061 | 6061-T6; Al 6061; aluminum 6061-T6; AA6061
            stainless-steel | Stainless Steel; stainless_steel; inox
            silver | Ag
            gold | Au
            perfect | PEC
            """)
    void aMetalHasItsSymbolAndOtherNames(String name, String texts) {
        for (String text : texts.split("; ")) {
            assertEquals(name, Metal.parse(text).name(), text);
        }
    }
}
