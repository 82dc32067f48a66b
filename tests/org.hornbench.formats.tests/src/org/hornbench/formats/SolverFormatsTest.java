package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Text;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Cut;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.testing.Beams;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverFormatsTest {
    @TempDir
    Path folder;

    static List<String> whole() {
        return SolverSamples.WHOLE;
    }

    private DataFile read(String text) {
        return Samples.read(folder, "pattern.dat", text);
    }

    private DataFile read(String text, ReadOptions.Content wanted) {
        return Samples.FORMATS.read(Fixtures.write(folder, "a.out", text), ReadOptions.DEFAULTS.wanting(wanted));
    }

    private static Beam beam(DataFile file) {
        return BeamAnalysis.of(file.patterns().getFirst(), BeamOptions.DEFAULTS).beam();
    }

    private static double degrees(Beam beam, BeamFigure figure) {
        return Math.toDegrees(beam.get(figure).orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("whole")
    void eachIsKnownByContentHoweverItWasSaved(String name) {
        String text = SolverSamples.text(name);
        for (String saved : List.of(
                text,
                "\n\n" + text.replace("\n", "  \r\n\r\n"),
                text.toUpperCase(Locale.ROOT).strip(),
                text.replaceAll("(\\d)\\.(\\d)", "$1,$2"))) {
            DataFile file = read(saved);
            assertEquals(name, file.format());
            Samples.assertWhole(file.patterns().getFirst());
            assertEquals(3.8e9, file.patterns().getFirst().info().frequencyHz().orElseThrow());
            assertEquals(List.of(), file.warningsAndNotes());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grasp-cut",
                "cst-text",
                "cst-ffs",
                "hfss-ffd",
                "feko-ffe",
                "nec2",
                "nsi2000",
                "ticra-grd",
                "feko-out",
                "satimo-trx",
                "satimo-text"
            })
    void eachSaysWhatItsColumnsWereTakenFor(String name) {
        assertTrue(read(SolverSamples.text(name)).description().contains("E_θ"));
    }

    @ParameterizedTest
    @CsvSource({
        "ticra-grd, 8 19 0, 2000000000 2000000000 0",
        "ticra-grd, 8 19 0, 8 18 0",
        "ticra-grd, 1 1 2 7, 2000000000 1 2 7",
        "satimo-trx, 7 19 0, 7 2000000000 0",
        "satimo-trx, 7 19 0, 7 18 0",
        "satimo-trx, 5 1 38, 5 2000000000 38",
        "nsma-adf, 'NUPOIN:,90', 'NUPOIN:,2000000000'",
        "nsma-adf, 'NUPOIN:,90', 'NUPOIN:,89'",
        "feko-out, '   50.00    45.00', 'A remark'"
    })
    void wrongCountsAndStrayTextAreRefusedByTheirLine(String name, String good, String bad) {
        String text = SolverSamples.text(name);
        assertTrue(assertThrows(InputException.class, () -> read(text.replace(good, bad)))
                        .line()
                > 0);
    }

    @Test
    void fekosListingGivesEveryFrequencyAndRequestAndTheMatch() {
        String second = SolverSamples.listing("3.90000E+09", "Back", "1.5000E+02");
        String scattered = second.replace("directivity in dB", "scattering cross sect.");
        DataFile file = read(SolverSamples.text("feko-out") + second + scattered);
        assertEquals(
                List.of("Front 3.8E9", "Back 3.9E9"),
                file.patterns().stream()
                        .map(each -> each.info().label() + " "
                                + each.info().frequencyHz().orElse(0))
                        .toList());
        assertTrue(file.warnings().toString().contains("cross-section"));
        assertEquals(
                List.of(1.0, 2.0),
                file.sweep().points().stream()
                        .map(point -> Math.rint(1e9 * point.vswr().orElseThrow()) / 1e9)
                        .toList());
    }

    @Test
    void necsImpedancesAreASweep() {
        ReflectionSweep sweep =
                read(SolverSamples.text("nec2"), ReadOptions.Content.REFLECTION).sweep();
        assertEquals(3.7e9, sweep.points().getFirst().frequencyHz());
        assertEquals(
                0,
                sweep.impedance(0).orElseThrow().subtract(new Complex(25, -50)).abs(),
                1e-9);
        assertEquals(
                0,
                sweep.points().getLast().s11().subtract(new Complex(0.2, -0.4)).abs(),
                1e-12);
        assertTrue(read(SolverSamples.text("nec2"), ReadOptions.Content.PATTERN)
                .readAs()
                .contains("impedance"));
    }

    @Test
    void necsRowsAreReadWithoutTheirHeadingAndPastARemark() {
        List<String> rows = new ArrayList<>(Samples.text("nec2")
                .lines()
                .filter(line -> line.contains("LINEAR"))
                .toList());
        rows.add(40, "page 2");
        DataFile twice = read((String.join("\n", rows) + "\n").repeat(2));
        assertEquals(
                List.of("nec2", 2), List.of(twice.format(), twice.patterns().size()));
        twice.patterns().forEach(Samples::assertWhole);
        rows.remove(50);
        assertTrue(read(String.join("\n", rows)).warnings().toString().contains("151 rows"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void satimosFieldIsTheSameWhetherOrNotItChangesSignAtThePole(boolean folded) {
        var text = new StringBuilder("Phi\tTheta\tE(Phi). Real part\tE(Phi). Imaginary part\tE(Theta). Real part"
                + "\tE(Theta). Imaginary part\n");
        for (int i = 0; i < 4 * 37; i++) {
            double phi = Math.PI / 4 * (i / 37);
            double theta = Math.PI / 18 * (i % 37 - 18);
            double size = (folded && theta <= 0 ? -1 : 1) * (1 + Math.cos(theta));
            text.append(Text.format(
                    "%.9f\t%.9f\t%.6f\t0\t%.6f\t0\n", phi, theta, -size * Math.sin(phi), size * Math.cos(phi)));
        }
        for (Cut cut : read(text.toString()).patterns().getFirst().cuts()) {
            for (int i = 0; i < cut.size(); i++) {
                assertEquals(1 + Math.cos(cut.thetaRad(i)), cut.re(i, 0), 1e-5);
            }
        }
    }

    @Test
    void radioMobilesVerticalCutRunsDownFromTheZenith() {
        DataFile file = Samples.read(folder, "a.ant", SolverSamples.text("radio-mobile"));
        assertEquals(60, degrees(beam(file), BeamFigure.HPBW_PHI_0), 0.02);
        assertEquals(12, degrees(beam(file), BeamFigure.HPBW_PHI_90), 0.02);
        assertEquals(
                1, file.patterns().getFirst().cutAt(Math.PI / 2).orElseThrow().totalPower(5), 1e-9);
        assertThrows(InputException.class, () -> Samples.read(folder, "a.ant", "-3\n".repeat(719)));
    }

    @Test
    void nsmaCutsGiveGainWidthsAndCrossPolarLevel() {
        Beam beam = beam(read(SolverSamples.text("nsma-adf")));
        assertEquals(
                12.15 + Physics.decibels(1 + Physics.powerRatio(-25)),
                beam.get(BeamFigure.PEAK_GAIN).orElseThrow(),
                1e-9);
        assertEquals(24, degrees(beam, BeamFigure.HPBW_E), 0.02);
        assertEquals(60, degrees(beam, BeamFigure.HPBW_H), 0.02);
        assertEquals(-25, beam.get(BeamFigure.CROSS_POLAR).orElseThrow(), 0.02);
    }

    private DataFile cut(int from, int to, int peak, boolean conical) {
        return read("cut\n" + from + " 5 " + ((to - from) / 5 + 1) + (conical ? " 90 3 2 2\n" : " 0 3 1 2\n")
                + IntStream.rangeClosed(from / 5, to / 5)
                        .mapToObj(i -> 2 * Math.sqrt(1e-5 + Beams.cosine(Math.toRadians(5 * i - peak))) + " 0 0 0\n")
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({"-180, 180, -15", "0, 355, 345", "0, 90, 0", "100, 260, 185"})
    void aCutsPeakIsAnAngleOfItsFile(int from, int to, int peak) {
        assertEquals(peak, degrees(beam(cut(from, to, peak, false)), BeamFigure.CUT_PEAK), 1e-6);
        Beam conical = beam(cut(from, to, peak, true));
        assertEquals(peak, degrees(conical, BeamFigure.PEAK_PHI), 1e-6);
        assertEquals(90, degrees(conical, BeamFigure.PEAK_THETA), 1e-6);
        assertTrue(conical.get(BeamFigure.CUT_PEAK).isEmpty());
        assertEquals(
                peak == 0 ? 0 : 25, Math.toDegrees(conical.get(BeamFigure.HPBW).orElse(0)), 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.dat  | MATLAB 5.0 MAT-file~^^^^IM                    | MATLAB
            a.h5   | ‰HDF~^^                                       | HDF5
            a.npy  | “NUMPY^v^                                     | NumPy
            a.npz  | PK^^^^ arr_0.npy of some length               | NumPy
            a.csv  | %PDF-1.7~1 0 obj                              | PDF
            a      | ‰PNG~^^^                                      | image
            a.cst  | DE ^^^ of some length                         | CST project
            a.txt  | $begin 'AnsoftProject'~1 2                    | HFSS project
            a.cfx  | PK^^^^ of some length                         | FEKO model
            a.txt  | CM dipole~CE~GW 1 9 0 0 0 0 0 1 .01~GE 0~EN   | NEC input deck
            a.tor  | feed  coor_sys~(~)                            | GRASP project
            a.efe  | ##File Type: Electric near field~#a: b~1 2 3  | near field
            a.s1p  | version https://git-lfs.github.com/spec/v1    | Git LFS
            a.cut  | ~<!DOCTYPE html>~<html>                       | web page
            a.json | {"theta": [0, 1]}                             | JSON
            """)
    void aFileThatIsKnownButNotReadIsNamed(String name, String content, String words) throws IOException {
        Path file = Files.write(
                folder.resolve(name),
                content.replace('~', '\n')
                        .replace('^', '\0')
                        .getBytes(java.nio.charset.Charset.forName("windows-1252")));
        var error = assertThrows(InputException.class, () -> Samples.FORMATS.read(file, ReadOptions.DEFAULTS));
        assertTrue(error.problem().contains(words), error.getMessage());
    }
}
