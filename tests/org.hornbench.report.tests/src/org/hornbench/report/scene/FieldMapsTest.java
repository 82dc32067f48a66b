package org.hornbench.report.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.report.figure.Raster;
import org.hornbench.study.Solvers;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;

class FieldMapsTest {
    private static final double FREQUENCY_HZ = 3.8e9;
    private static final Geometry HORN =
            CircularProfile.from(0.028).cylinder(0.3).cone(0.12, 0.06).build();

    // Follows one crest along the axis, and returns how far it has gone in a quarter of a period, in millimetres.
    private static double crestTravel(FieldMaps maps, double fromMm, double wavelengthMm) {
        DoubleBinaryOperator crest = (omegaT, start) -> {
            Raster wave = maps.wave(omegaT).raster().orElseThrow();
            return IntStream.range(0, 500)
                    .mapToObj(i -> start + wavelengthMm * i / 500)
                    .max(Comparator.comparingDouble(z -> wave.valueAt(z, 0)))
                    .orElseThrow();
        };
        double first = crest.applyAsDouble(0, fromMm);
        return crest.applyAsDouble(Math.PI / 2, first - 0.45 * wavelengthMm) - first;
    }

    @Test
    void theSolvedWaveTravelsOutwardAtThePhaseVelocityAndJoinsUpAcrossTheAxis() {
        Design design = Solvers.chosen(Fixtures.design("examples/conical-dual-mode.horn.toml"));
        FieldMap map = design.solver()
                .solve(new Problem(HORN, design.metal(), List.of(FREQUENCY_HZ), design.settings(), 1), Progress.NONE)
                .getFirst()
                .fieldMap(Progress.NONE)
                .orElseThrow();
        var maps = new FieldMaps(map, HORN, FREQUENCY_HZ);
        assertEquals(Optional.empty(), maps.whyNoWave());
        double freeMm = 299_792_458e3 / FREQUENCY_HZ;
        double guidedMm = freeMm / Math.sqrt(1 - Math.pow(1.8412 * freeMm / (2 * Math.PI * 28), 2));
        assertEquals(0.25, crestTravel(maps, 70, guidedMm) / guidedMm, 0.05); // the rest is the standing wave
        assertEquals(0.25, crestTravel(maps, 440, freeMm) / freeMm, 0.05);
        FieldMap.Phasors phasors = map.phasors().orElseThrow();
        for (int i = 0; i < map.hPlane()[0].length; i++) {
            assertEquals(
                    0, phasors.ePlane()[0][i].subtract(phasors.hPlane()[0][i]).abs() / map.hPlane()[0][i], 0.02);
        }
    }

    @Test
    void theEPlaneIsAboveTheAxisInDecibelsAndAMapWithNoPhaseOrTooFewCellsIsNotPlayed() {
        double[][] ePlane = {{2, 1}, {0.2, 0.2}};
        double[][] hPlane = {{2, 1}, {0.02, 0.02}};
        var maps = new FieldMaps(new FieldMap(0.01, ePlane, hPlane), HORN, FREQUENCY_HZ);
        Raster levels = maps.strength().raster().orElseThrow();
        assertEquals(-20, levels.valueAt(5, 15), 1e-9);
        assertEquals(-40, levels.valueAt(5, -15), 1e-9);
        assertTrue(maps.whyNoWave().orElseThrow().contains("without its phase"));
        Complex[][] ones = {{Complex.ONE, Complex.ONE}, {Complex.ONE, Complex.ONE}};
        assertTrue(new FieldMaps(
                        new FieldMap(0.03, ePlane, hPlane, Optional.of(new FieldMap.Phasors(ones, ones))),
                        HORN,
                        FREQUENCY_HZ)
                .whyNoWave()
                .orElseThrow()
                .contains("cells"));
    }
}
