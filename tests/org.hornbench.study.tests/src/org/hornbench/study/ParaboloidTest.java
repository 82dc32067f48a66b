package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParaboloidTest {
    private static Design dish(String feed) {
        return Fixtures.design("examples/paraboloid.horn.toml")
                .withText("diameter", "3m")
                .withText("focal_length", "1.2m")
                .withText("blockage_diameter", "0mm")
                .withText("feed", feed);
    }

    private static Prediction predict(Design design) {
        return Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE).middle();
    }

    private static double finding(Prediction prediction, String key) {
        return prediction.solution().findings().stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void aCosineFeedHasItsClosedForms() {
        Prediction found = predict(dish("cosine"));
        double half = Math.atan(3 / (4 * 1.2));
        double efficiency = 24 * Math.pow((Math.pow(Math.sin(half), 2) + Math.log(Math.cos(half))) / Math.tan(half), 2);
        assertEquals(efficiency, finding(found, "aperture_efficiency"), 1e-6);
        assertEquals(Math.pow(Math.cos(2 * half), 3), finding(found, "spillover"), 1e-6);
        assertEquals(1, found.radiatedOverAccepted().orElseThrow(), 0.01);
        // The vertex returns G λ/(4π f); the rim adds a ripple as large as its own illumination.
        assertEquals(
                1,
                found.solution().reflection().s11().abs() / (6 * Physics.LIGHT_SPEED / 3.7e9 / (4 * Math.PI * 1.2)),
                0.15);
        assertTrue(found.figure(BeamFigure.CROSS_POLAR).orElseThrow() < -45);
    }

    @Test
    void aDipoleCrossPolarisesAndBlockageTakesItsShareOfTheField() {
        assertTrue(predict(dish("dipole")).figure(BeamFigure.CROSS_POLAR).orElseThrow() > -25);
        Design uniform = dish("cosine").withText("feed_exponent", "0");
        DoubleUnaryOperator field = radius -> Math.log1p(Math.pow(radius / 2.4, 2));
        assertEquals(
                Math.pow(1 - field.applyAsDouble(0.3) / field.applyAsDouble(1.5), 2),
                finding(predict(uniform.withText("blockage_diameter", "0.6m")), "aperture_efficiency")
                        / finding(predict(uniform), "aperture_efficiency"),
                1e-6);
    }

    @Test
    void aFeedFromAFileEqualsTheSameFeedBuiltIn(@TempDir Path folder) {
        var table = new StringBuilder("theta_deg,phi_deg,co_db\n");
        for (int theta = 0; theta <= 180; theta++) {
            for (int phi : List.of(0, 90)) {
                table.append(theta + "," + phi + ","
                        + (theta < 90 ? 20 * Math.log10(Math.cos(Math.toRadians(theta))) + 3 : -200) + "\n");
            }
        }
        Fixtures.write(folder, "feed.csv", table.toString());
        Path file = Fixtures.write(folder, "a.horn.toml", """
                format = 1
                type = "paraboloid"
                frequency = "3.7 GHz"
                [horn]
                diameter = "3 m"
                focal_length = "1.2 m"
                feed_pattern = "feed.csv"
                """);
        assertEquals(
                finding(predict(dish("cosine")), "aperture_efficiency"),
                finding(
                        predict(DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog())
                                .design()),
                        "aperture_efficiency"),
                1e-4);
    }
}
