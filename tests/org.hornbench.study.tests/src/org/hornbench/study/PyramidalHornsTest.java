package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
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
