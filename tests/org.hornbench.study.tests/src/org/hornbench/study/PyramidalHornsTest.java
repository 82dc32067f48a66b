package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PyramidalHornsTest {
    private static Prediction predict(Design design, double frequencyHz) {
        return Simulation.run(design.withFrequenciesHz(List.of(frequencyHz)), BeamOptions.DEFAULTS, 1, Progress.NONE)
                .predictions()
                .getFirst();
    }

    private static Prediction predict(String file, String from, String to, int modes, Path folder) throws IOException {
        Path path = Fixtures.write(
                folder,
                "a.horn.toml",
                Files.readString(Fixtures.path("examples/" + file)).replace(from, to) + "[solver]\nmodes = " + modes
                        + "\n");
        return predict(
                DesignFile.read(path, ReadOptions.DEFAULTS, Fixtures.catalog()).design(), 3.7e9);
    }

    private static double distance(Prediction a, Prediction b) {
        return a.solution()
                .reflection()
                .s11()
                .subtract(b.solution().reflection().s11())
                .abs();
    }

    @Test
    void theSquareHornAgreesWithTheReferences() {
        Design design = Fixtures.design("tests/reference-horns/square_dual_mode_sections.csv");
        Map<String, Prediction> solved = new HashMap<>();
        Map<String, double[]> worst = new TreeMap<>();
        for (Map<String, String> row : Fixtures.rows(Fixtures.path("tests/reference-horns/square_summary.csv"))) {
            ToDoubleFunction<String> theirs = key -> Double.parseDouble(row.get(key));
            Prediction ours = solved.computeIfAbsent(
                    row.get("f_ghz"), gigahertz -> predict(design, 1e9 * Double.parseDouble(gigahertz)));
            Beam beam = ours.beam().orElseThrow();
            double[] misses = {
                ours.solution()
                        .reflection()
                        .s11()
                        .subtract(new Complex(theirs.applyAsDouble("s11_re"), theirs.applyAsDouble("s11_im")))
                        .abs(),
                Math.abs(beam.get(BeamFigure.DIRECTIVITY).orElseThrow() - theirs.applyAsDouble("directivity_dbi")),
                Math.max(
                        Math.abs(Math.toDegrees(beam.get(BeamFigure.HPBW_E).orElseThrow())
                                - theirs.applyAsDouble("e_bw3_deg")),
                        Math.abs(Math.toDegrees(beam.get(BeamFigure.HPBW_H).orElseThrow())
                                - theirs.applyAsDouble("h_bw3_deg")))
            };
            double[] most = worst.computeIfAbsent(row.get("method"), method -> new double[3]);
            Arrays.setAll(most, i -> Math.max(most[i], misses[i]));
        }
        // docs/validation.md quotes these
        worst.forEach((method, most) -> System.out.println(Text.format(
                "Worst of the square horn against %s: S11 %.4f, %.3f dB, %.2f deg",
                method, most[0], most[1], most[2])));
        assertEquals(5, solved.size());
        assertArrayEquals(
                new double[3],
                new double[] {
                    worst.get("modematch")[0] / 0.005, worst.get("openems")[1] / 0.3, worst.get("openems")[2] / 1.2
                },
                1);
        assertEquals(0, worst.get("modematch")[2], 0.1);
    }

    @Test
    void theDualModeExampleIsTheReferenceHorn(@TempDir Path folder) throws IOException {
        Complex s11 = predict("pyramidal-dual-mode.horn.toml", "", "", 80, folder)
                .solution()
                .reflection()
                .s11();
        assertEquals(0, s11.subtract(new Complex(0.15556, -0.10764)).abs(), 0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"four", "two"})
    void aCorrugatedHornConservesPowerAndConverges(String walls, @TempDir Path folder) throws IOException {
        List<Prediction> ladder = new ArrayList<>();
        for (int modes : List.of(40, 90, 170)) {
            ladder.add(predict("pyramidal-corrugated.horn.toml", "\"four\"", "\"" + walls + "\"", modes, folder));
            assertEquals(
                    1, ladder.getLast().solution().diagnostics().powerBalance().orElseThrow(), 1e-8);
        }
        double last = distance(ladder.get(1), ladder.get(2));
        assertTrue(last < 0.01 && last < distance(ladder.get(0), ladder.get(2)), "" + last);
        assertEquals(
                walls.equals("four"),
                ladder.getLast()
                        .beam()
                        .orElseThrow()
                        .get(BeamFigure.AXIAL_RATIO)
                        .isPresent());
    }

    @Test
    void aSmoothPyramidFlaresInEitherPlaneAndNeverNarrows() {
        HornType type = Fixtures.catalog().hornType("pyramidal-smooth");
        Values values = Values.of(type.parameters())
                .withText("feed_width", "20mm")
                .withText("feed_height", "10mm")
                .withText("aperture_width", "20mm")
                .withText("flare_half_angle", "45deg");
        Geometry sectoral = type.build(values.withText("aperture_height", "90mm"));
        assertEquals(0.04, sectoral.wall().getLast().zM(), 1e-12);
        assertEquals(0.045, sectoral.wall().getLast().rM(), 1e-12);
        assertEquals(0.01, sectoral.hPlaneWall().getLast().rM(), 1e-12);
        assertEquals(
                "aperture_height",
                assertThrows(InputException.class, () -> type.build(values.withText("aperture_height", "5mm")))
                        .key());
    }
}
