package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.StandardSteps;
import org.hornbench.testing.Beams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TicraTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private DataFile read(String text) {
        return Samples.read(folder, "field.txt", text);
    }

    private InputException refusal(String text) {
        return assertThrows(InputException.class, () -> read(text));
    }

    private DataFile writtenAndRead(Pattern pattern, String name) throws IOException {
        var out = new StringWriter();
        Samples.FORMATS.writerFor(name).write(Dataset.ofPatterns(List.of(pattern)), out, warnings::add);
        return read(out.toString());
    }

    @Test
    void fekosWavesAreScaledToDirectivityAtEachFrequency() {
        DataFile file = read(SolverSamples.text("ticra-sph"));
        assertEquals(
                List.of(3e9, 4e9),
                file.patterns().stream()
                        .map(each -> each.info().frequencyHz().orElse(0))
                        .toList());
        Cut cut = file.patterns().getLast().cuts().getFirst();
        assertEquals(-Math.sqrt(1.5), cut.im(0, 0), 1e-12);
        assertEquals(-Math.sqrt(1.5) / 2, cut.im(60, 0), 1e-12);
        assertTrue(read(SolverSamples.WAVES).readAs().contains("25.1327 W"));
    }

    @Test
    void graspsWavesKeepTheirLossAndChampsHaveNoFrequency() {
        String champ = SolverSamples.WAVES
                .replaceAll(".*(Feko|Frequency).*", "CHAMP")
                .replace(" 1  1  1", " 1  1")
                .replace("1.0E+000", "0.6")
                .replace("0.100000E+01", "0.36")
                .replace(" \n", "SWEP_DUMMY_FILE_NAME\n");
        Pattern pattern = read(champ).patterns().getFirst();
        assertEquals(1.5 * 0.72, pattern.cuts().getFirst().totalPower(0), 1e-12);
        assertTrue(pattern.info().frequencyHz().isEmpty());
        assertEquals(
                12.5e9,
                read(champ.replaceFirst("CHAMP", "at 08:14:07, Freq [GHz]:   12.5000"))
                        .patterns()
                        .getFirst()
                        .info()
                        .frequencyHz()
                        .orElseThrow());
        assertEquals(
                List.of("Set 1", "Set 2"),
                read(champ + champ).patterns().stream()
                        .map(each -> each.info().label())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "' 1  1  1', ' 2000000000  1  1', 3",
        "' 1  1  1', ' 3600  3600  1', 11",
        "' 1  1  1', ' 1  0  1', 11",
        "-1.0E+000, -1.1E+000, 11",
        "' 1   0.1', ' 2   0.1', 11"
    })
    void damagedWavesAreRefusedByTheirLine(String good, String bad, int line) {
        String text = SolverSamples.WAVES
                .replace(" 0   0.000000E+00\n   0.0E+000", " 0   0.5\n   1.0")
                .replace(good, bad);
        assertEquals(line, refusal(text).line());
    }

    @Test
    void aPatternComesBackFromItsWaves() throws IOException {
        var builder = new PatternBuilder(PatternInfo.of(Components.X_Y, Phase.ABSOLUTE)
                .withGainScale(true)
                .withFrequencyHz(183.31e9));
        for (int i = 0; i < 91 * 24; i++) {
            double theta = Math.toRadians(2 * (i % 91));
            double phi = Math.toRadians(15 * (i / 91));
            List<Complex> field = SolverSamples.squinted(theta, phi);
            double front = Math.pow(Math.cos(theta / 2), 8);
            builder.add(theta, phi, field.get(0).multiply(front), field.get(1).multiply(front));
        }
        Pattern given = builder.build();
        Pattern back = writtenAndRead(given, "a.sph").patterns().getFirst();
        assertEquals(given.info(), back.info());
        assertEquals(List.of(), warnings);
        for (Cut cut : given.cuts()) {
            Cut same = back.cutAt(cut.phiRad()).orElseThrow();
            for (int i = 0; i < 2 * cut.size(); i++) {
                assertEquals(
                        0,
                        cut.field(i / 2, i % 2)
                                .subtract(same.field(i / 2 * 2, i % 2))
                                .abs(),
                        4e-3);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.sph", "a.cut"})
    void relativeLevelsDoNotComeBackAsAGain(String name) throws IOException {
        DataFile file = writtenAndRead(Beams.grid(Beams::cosine, 2, 180, 45).scaled(0.01), name);
        Beam beam = BeamAnalysis.of(file.patterns().getFirst(), BeamOptions.DEFAULTS)
                .beam();
        assertTrue(beam.get(BeamFigure.PEAK_GAIN).isEmpty());
        assertEquals(
                2 * (Beams.COSINE_POWER + 1),
                file.patterns().getFirst().cuts().getFirst().totalPower(0),
                0.1);
        assertTrue(warnings.toString().contains("relative") && file.readAs().contains("relative"));
    }

    @Test
    void aCutsTextMayGiveTheUnitBeforeTheFrequency() {
        assertEquals(
                12.5e9,
                read("Freq [GHz]: 12.5\n0 10 2 0 3 1 2\n2 0 0 0\n1 0 0 0\n")
                        .patterns()
                        .getFirst()
                        .info()
                        .frequencyHz()
                        .orElseThrow());
    }

    @Test
    void anotherProgramsCutIsNoGainIfItIsNormalisedOrTooStrong() {
        assertFalse(read("cut\n0 10 3 0 3 1 2\n1 0 0 0\n0.7 0 0 0\n0.2 0 0 0\n")
                .patterns()
                .getFirst()
                .info()
                .gainScale());
        Pattern strong = read(Samples.text("grasp-cut")).patterns().getFirst().scaled(10);
        assertTrue(BeamAnalysis.of(strong, BeamOptions.DEFAULTS)
                .beam()
                .warnings()
                .toString()
                .contains("above the directivity"));
    }

    private static Vector3D direction(int kind, double xDeg, double yDeg) {
        double a = Math.toRadians(xDeg);
        double e = Math.toRadians(yDeg);
        double theta = Math.hypot(a, e);
        double shrink = theta == 0 ? 1 : Math.sin(theta) / theta;
        return switch (kind) {
            case 4 -> new Vector3D(-Math.sin(a) * Math.cos(e), Math.sin(e), Math.cos(a) * Math.cos(e));
            case 5 -> new Vector3D(-a * shrink, e * shrink, Math.cos(theta));
            case 6 -> new Vector3D(-Math.sin(a), Math.cos(a) * Math.sin(e), Math.cos(a) * Math.cos(e));
            case 9 -> new Vector3D(Math.sin(a) * Math.cos(e), Math.sin(e), Math.cos(a) * Math.cos(e));
            default -> new Vector3D(Math.sin(a), Math.cos(a) * Math.sin(e), Math.cos(a) * Math.cos(e));
        };
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 9", "4, 2", "5, 1", "6, 3", "9, 1", "10, 4"})
    void everyKindOfGridGivesTheSameField(int kind, int components) {
        Pattern pattern = read(kind == 1
                        ? SolverSamples.uvGrid(components)
                        : SolverSamples.grid(kind, components, 30, (x, y) -> direction(kind, x, y)))
                .patterns()
                .getFirst();
        assertEquals(components > 3, pattern.info().components() == Components.TOTAL);
        for (Cut cut : pattern.cuts()) {
            for (int i = 0; cut.thetaRad(i) < 0.4; i++) {
                List<Complex> field = SolverSamples.squinted(cut.thetaRad(i), cut.phiRad());
                assertEquals(Math.hypot(field.get(0).abs(), field.get(1).abs()), Math.sqrt(cut.totalPower(i)), 4e-3);
                for (int c = 0; c < 2 && components <= 3; c++) {
                    assertEquals(0, field.get(c).subtract(cut.field(i, c)).abs(), 4e-3);
                }
            }
        }
    }

    @Test
    void aPoleThatIsGivenInTheBasisOfPhiZeroIsTurned() {
        List<String> lines =
                new ArrayList<>(SolverSamples.text("ticra-grd").lines().toList());
        IntStream.of(10, 11, 13).forEach(line -> lines.set(line, lines.get(8)));
        DataFile file = read(String.join("\n", lines));
        Samples.assertWhole(file.patterns().getFirst());
        assertTrue(file.readAs().contains("pole"));
    }

    @Test
    void rowsOfAGridMayBeShortAndSetsHaveTheirFrequencies() {
        String set = "0 10 270 30\n4 3 1\n1 4\n" + "2 0 0 0\n".repeat(4) + "2 2\n" + "1.5 0 0 0\n".repeat(2) + "1 0\n";
        List<Pattern> patterns = read("FREQUENCIES [MHz]:\n 900\n 950\n++++\n1\n2 3 2 7\n0 0\n0 0\n" + set + set)
                .patterns();
        assertEquals(950e6, patterns.getLast().info().frequencyHz().orElseThrow());
        assertEquals(
                List.of(1, 2, 2, 1),
                patterns.getLast().cuts().stream().map(Cut::size).toList());
    }

    @ParameterizedTest
    @CsvSource({"1 1 2 7, 1 5 2 7, ratios", "1 1 2 7, 1 1 2 3, near field on a plane", "1 1 2 7, 1 1 2 8, cylinder"})
    void gridsThatHoldNoPatternAreNamed(String good, String bad, String words) {
        assertTrue(refusal(SolverSamples.text("ticra-grd").replace(good, bad))
                .problem()
                .contains(words));
    }

    @Test
    void aGridOfUAndVHasTheWidthAndGainOfItsBeam() {
        var text = new StringBuilder("made up\n++++\n1\n1 3 2 1\n0 0\n-0.5 -0.5 0.5 0.5\n21 21 0\n");
        for (int i = 0; i < 21 * 21; i++) {
            double cosSquared = 1 - Math.pow((i % 21 - 10) / 20.0, 2) - Math.pow((i / 21 - 10) / 20.0, 2);
            text.append(Text.format("%.5f 0 0 0\n", Math.sqrt(42) * Math.pow(cosSquared, 5)));
        }
        Beam beam = BeamAnalysis.of(read(text.toString()).patterns().getFirst(), BeamOptions.DEFAULTS)
                .beam();
        assertEquals(16.23, beam.get(BeamFigure.PEAK_GAIN).orElseThrow(), 0.005);
        assertEquals(30, Math.toDegrees(beam.get(BeamFigure.HPBW).orElseThrow()), 0.02);
    }

    @Test
    void aGridAboutAScannedBeamIsAnalysedAboutItsPeak() {
        var axis = new Vector3D(0.2, 0.1, Math.sqrt(0.95));
        DoubleUnaryOperator power = Beams.gaussian(Math.toRadians(2), 0);
        var text = new StringBuilder("++++\n1\n1 3 2 1\n0 0\n0.12 0.02 0.28 0.18\n25 25 0\n");
        for (int i = 0; i < 25 * 25; i++) {
            double u = 0.12 + 0.16 * (i % 25) / 24;
            double v = 0.02 + 0.16 * (i / 25) / 24;
            double off = Vector3D.angle(axis, new Vector3D(u, v, Math.sqrt(1 - u * u - v * v)));
            text.append(Text.format("%.8E 0 0 0\n", 90 * Math.sqrt(power.applyAsDouble(off))));
        }
        DataFile file = read(text.toString());
        assertTrue(BeamAnalysis.of(file.patterns().getFirst(), BeamOptions.DEFAULTS)
                .beam()
                .warnings()
                .toString()
                .contains("about-peak"));
        Beam beam = BeamAnalysis.of(
                        file.processed(List.of(StandardSteps.aboutPeak()))
                                .patterns()
                                .getFirst(),
                        BeamOptions.DEFAULTS)
                .beam();
        assertEquals(2, Math.toDegrees(beam.get(BeamFigure.HPBW).orElseThrow()), 0.01);
        assertEquals(15.0 / 16, beam.twiceBeamwidth().orElseThrow().total().orElseThrow(), 2e-3);
    }
}
