package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFormatsTest {
    @TempDir
    Path folder;

    static List<String> names() {
        return Samples.NAMES;
    }

    private Pattern read(String text) {
        return Samples.read(folder, "pattern.dat", text).patterns().getFirst();
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachFormatIsKnownByContentAndGivesTheSameField(String name) {
        DataFile file = Samples.read(folder, "misleading.txt", Samples.text(name));
        assertEquals(name, file.format());
        assertEquals(1, file.patterns().size());
        Samples.assertWhole(file.patterns().getFirst());
        assertEquals(
                name.matches("grasp-cut|cst-text|table") ? 0 : 3.8e9,
                file.patterns().getFirst().info().frequencyHz().orElse(0));
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachSurvivesTheWaysThatPeopleSaveFiles(String name) throws IOException {
        String text = Samples.text(name);
        Samples.assertWhole(read("\n\n" + text.replace("\n", "  \r\n\r\n")));
        Samples.assertWhole(read(text.toUpperCase(Locale.ROOT).strip()));
        Samples.assertWhole(
                read((name.equals("hfss-csv") ? text.replace(',', ';') : text).replaceAll("(\\d)\\.(\\d)", "$1,$2")));
        Samples.assertWhole(Samples.FORMATS
                .read(Files.write(folder.resolve("wide"), text.getBytes(StandardCharsets.UTF_16)), ReadOptions.DEFAULTS)
                .patterns()
                .getFirst());
    }

    @ParameterizedTest
    @MethodSource("names")
    void aDamagedRowIsRefusedByItsLine(String name) {
        List<String> lines = new ArrayList<>(Samples.text(name).lines().toList());
        lines.set(29, lines.get(29).replaceFirst("\\d$", "O"));
        assertEquals(
                30,
                assertThrows(InputException.class, () -> read(String.join("\n", lines)))
                        .line());
    }

    @ParameterizedTest
    @CsvSource({
        "grasp-cut, ' 19 ', ' 2000000000 '",
        "grasp-cut, ' 19 ', ' 17 '",
        "cst-ffs, 8 19, 2000000000 2000000000",
        "cst-ffs, 8 19, 7 19",
        "hfss-ffd, 315 8, 315 2000000000",
        "hfss-ffd, 315 8, 315 7",
        "hfss-ffd, Frequencies 1, Frequencies 2",
        "feko-ffe, Samples: 8, Samples: 999999999",
        "feko-ffe, Samples: 8, Samples: 7",
        "feko-ffe, Type: Gain, Type: RCS",
        "grasp-cut, 1 1 2, 7 1 2",
        "cst-text, Theta [deg.], Elev. [deg.]"
    })
    void wrongCountsAndUnusableKindsAreRefused(String name, String good, String bad) {
        assertTrue(assertThrows(
                                InputException.class,
                                () -> read(Samples.text(name).replace(good, bad)))
                        .line()
                > 0);
    }

    @Test
    void seededDamageGivesAResultOrARefusal() {
        var random = new Random(8);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            var text = new StringBuilder(Samples.text(Samples.NAMES.get(trial % Samples.NAMES.size())));
            int at = random.nextInt(random.nextBoolean() ? 300 : text.length());
            text.replace(
                    at,
                    at + random.nextInt(40),
                    List.of("", "\n", "\"", "-", "e999", "#", ",", " 0 ", "9").get(random.nextInt(9)));
            try {
                BeamAnalysis.of(read(text.toString()), BeamOptions.DEFAULTS.withUncertainty());
            } catch (InputException e) {
                refused++;
            }
        }
        assertTrue(refused > 100 && refused < 400);
    }

    @Test
    void aReversedPhiComponentIsPutRightAndNoted() {
        Pattern pattern = read("theta_deg,phi_deg,etheta_re,etheta_im,ephi_re,ephi_im\n"
                + Samples.rows("%1$.0f,%2$.0f,%3$.6f,%4$.6f,~%5$.6f,~%6$.6f")
                        .replace("~-", "")
                        .replace('~', '-'));
        Samples.assertWhole(pattern);
        assertTrue(pattern.info().notes().getFirst().contains("reversed"));
    }

    @Test
    void graspBlocksFollowOneAnotherAndMayLoseTheirExponentsLetter() {
        String cut = "title\n0 90 2 0 3 1 2\n1 0 0.5-100 0\n0.5D0 0 0 0\n";
        List<Pattern> patterns = Samples.read(folder, "a.cut", cut + cut.replace("2 0 3", "2 90 3") + cut)
                .patterns();
        assertEquals(
                List.of(2, 1),
                patterns.stream().map(pattern -> pattern.cuts().size()).toList());
        assertEquals(0.5e-100, patterns.getLast().cuts().getFirst().re(0, 1));
    }

    @Test
    void msiCutsGiveWidthsAndGainButNoEfficiency() {
        IntFunction<String> cut = width -> IntStream.range(0, 360)
                .mapToObj(a -> Text.format(
                        "%d %.4f\n", a, Math.min(30, 12.0412 * Math.pow(Math.min(a, 360.0 - a) / width, 2))))
                .collect(Collectors.joining());
        Pattern pattern = read("Made up\nFREQUENCY 900\nGAIN 10\nPOLARIZATION V\nHORIZONTAL 360\n" + cut.apply(60)
                + "VERTICAL\t360\n" + cut.apply(12));
        Beam beam = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam();
        assertEquals(12.15, beam.get(BeamFigure.PEAK_GAIN).orElseThrow(), 1e-9);
        assertEquals(12, Math.toDegrees(beam.get(BeamFigure.HPBW_E).orElseThrow()), 0.01);
        assertEquals(60, Math.toDegrees(beam.get(BeamFigure.HPBW_H).orElseThrow()), 0.01);
        assertTrue(beam.get(BeamFigure.DIRECTIVITY).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.cut", "out.csv"})
    void randomPatternsSurviveARoundTrip(String name) throws IOException {
        var random = new Random(9);
        for (int trial = 0; trial < 24; trial++) {
            Components components = Components.values()[trial % 6];
            boolean pair = components != Components.TOTAL && components != Components.CO_ONLY;
            Phase phase = trial % 12 < 6 && components != Components.TOTAL ? Phase.ABSOLUTE : Phase.NONE;
            var builder = new PatternBuilder(PatternInfo.of(components, phase)
                    .withGainScale(true)
                    .withFrequencyHz(random.nextLong(1, 99_999_999_999L)));
            for (int i = 0; i < 21; i++) {
                DoubleSupplier imaginary = () -> phase == Phase.NONE ? 0 : random.nextGaussian();
                builder.add(
                        0.4 * (1 + i % 7),
                        2.0 * (i / 7),
                        random.nextDouble(),
                        imaginary.getAsDouble(),
                        pair ? random.nextDouble() : 0,
                        pair ? imaginary.getAsDouble() : 0);
            }
            Pattern written = builder.build();
            var out = new StringWriter();
            Samples.FORMATS.writerFor(name).write(Dataset.ofPatterns(List.of(written)), out, warning -> {});
            Pattern read = read(out.toString());
            assertEquals(written.info(), read.info());
            for (int i = 0; i < 42; i++) {

                assertEquals(
                        0,
                        written.cuts()
                                .get(i / 14)
                                .field(i / 2 % 7, i % 2)
                                .subtract(read.cuts().get(i / 14).field(i / 2 % 7, i % 2))
                                .abs(),
                        1e-8);
                assertEquals(
                        written.cuts().get(i / 14).thetaRad(i % 7),
                        read.cuts().get(i / 14).thetaRad(i % 7),
                        1e-8);
            }
        }
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        try (var sparse = new java.io.RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            sparse.setLength(InputFile.LARGEST_BYTES + 1);
        }
        assertTrue(assertThrows(
                        InputException.class, () -> Samples.FORMATS.read(folder.resolve("huge"), ReadOptions.DEFAULTS))
                .problem()
                .contains("limit"));
    }

    @Test
    void theQuickReaderOfRowsRoundsAsJavaDoes() {
        var random = new Random(10);
        List<String> numbers = IntStream.range(0, 30_000)
                .mapToObj(i -> Text.format(
                        "%." + random.nextInt(19) + (i % 2 == 0 ? "e" : "f"),
                        random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40))))
                .toList();
        double[] value = new double[1];
        int quick = 0;
        try (Lines lines = InputFile.open(
                        Fixtures.write(folder, "n", String.join("\r\n", numbers)), ReadOptions.DEFAULTS)
                .lines()) {
            for (String number : numbers) {
                boolean plain = lines.nextNumbers(value, ' ', '.');
                assertTrue(plain || lines.next() && lines.numbers(value) == 1);
                assertEquals(Double.parseDouble(number), value[0]);
                quick += plain ? 1 : 0;
            }
        }
        assertTrue(quick > 29_900);
    }
}
