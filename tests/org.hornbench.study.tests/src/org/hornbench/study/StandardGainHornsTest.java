package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Gain;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.WallPoint;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds examples/standard-gain against its sources, and the manual's table of it. */
class StandardGainHornsTest {
    private static final String FOLDER = "examples/standard-gain/";
    private static final String ENDING = ".horn.toml";
    private static final String FLANN = "flann-16240-20";
    private static final double INCH_M = 0.0254;

    /** Half of the table's last digit, and as much again for a change of mesh. */
    private static final double PRINTED_DB = 0.01;

    /** One plane of a horn: the aperture's side, and the length along the wall from the apex to the rim. */
    private record Plane(double sideM, double slantM) {
        static Plane of(List<WallPoint> wall) {
            WallPoint throat = wall.get(wall.size() - 2);
            WallPoint rim = wall.getLast();
            return new Plane(2 * rim.rM(), throat.distanceTo(rim) * rim.rM() / (rim.rM() - throat.rM()));
        }

        /** Returns the mean across the side of a cosine of so many half cycles, with a quadratic phase error. */
        double meanField(double k, int halfCycles) {
            int steps = 400;
            Complex sum = Complex.ZERO;
            for (int i = 0; i < steps; i++) {
                double share = (i + 0.5) / steps - 0.5;
                sum = sum.add(ComplexUtils.polar2Complex(
                        Math.cos(halfCycles * Math.PI * share), k * Math.pow(share * sideM, 2) / (2 * slantM)));
            }
            return sum.abs() / steps;
        }
    }

    private static Design horn(String name) {
        return Fixtures.design(FOLDER + name + ENDING);
    }

    // Schelkunoff's gain, with his Fresnel integrals summed directly. The cosine's mean square is 1/2.
    private static double closedFormDbi(Design design, double frequencyHz) {
        Plane e = Plane.of(design.geometry().wall());
        Plane h = Plane.of(design.geometry().hPlaneWall());
        double k = Physics.wavenumber(frequencyHz);
        double efficiency = 2 * Math.pow(e.meanField(k, 0) * h.meanField(k, 1), 2);
        return Physics.decibels(k * k / Math.PI * e.sideM() * h.sideM() * efficiency);
    }

    private static List<Prediction> simulate(Design design, List<Double> frequenciesHz) {
        return Simulation.run(design.withFrequenciesHz(frequenciesHz), BeamOptions.ofCones(List.of()), 2, Progress.NONE)
                .predictions();
    }

    // The files give one axial length, so each slant length checks it together with the aperture and the guide.
    @ParameterizedTest
    @CsvSource({
        "28, 6.513, 6.197",
        "42, 9.706, 9.113",
        "62, 14.333, 13.633",
        "90, 13.484, 12.598",
        "112, 7.447, 6.555",
        "137, 20.014, 18.700",
        "187, 12.462, 11.062",
        "284, 18.682, 16.593",
        "430, 16.508, 14.107",
        "650, 24.955, 21.325",
        "770, 28.730, 24.000"
    })
    void theNrlHornsHaveTheirPublishedSlantLengths(int guide, double hInches, double eInches) {
        Geometry horn = horn("nrl-wr" + guide).geometry();
        assertEquals(hInches, Plane.of(horn.hPlaneWall()).slantM() / INCH_M, 0.002);
        assertEquals(eInches, Plane.of(horn.wall()).slantM() / INCH_M, 0.002);
    }

    @ParameterizedTest
    @CsvSource({"8.2, 17.94", "10.5, 19.93", "12.5, 21.28"})
    void theClosedFormGivesFlannsDataSheet(double gigahertz, double dbi) {
        assertEquals(dbi, closedFormDbi(horn(FLANN), 1e9 * gigahertz), 0.03);
    }

    @Test
    void everyHornIsInTheManualWithItsClosedForm() throws IOException {
        try (Stream<Path> files = Files.list(Fixtures.path(FOLDER))) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ENDING))
                    .map(name -> name.replace(ENDING, ""))
                    .toList();
            assertEquals(14, names.size());
            for (String name : names) {
                double[] row = Published.figures("`" + name + "`");
                assertEquals(row[1], closedFormDbi(horn(name), 1e9 * row[0]), PRINTED_DB, name);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"optimum-10dbi-wr90", "optimum-15dbi-wr90", "nrl-wr284", "nrl-wr430", "nrl-wr770", FLANN})
    void fullWaveGivesTheManualsGains(String name) {
        double[] row = Published.figures("`" + name + "`");
        Gain gain =
                simulate(horn(name), List.of(1e9 * row[0])).getFirst().gain().orElseThrow();
        assertEquals(row[2], gain.dbi(), PRINTED_DB);
        assertEquals(row[3], gain.realisedDbi(), PRINTED_DB);
    }

    // The two frequencies at which the measurement is furthest from the prediction.
    @Test
    void flannsHornHasItsMeasuredDirectivity() {
        double[] measuredDbi = {18.900, 19.476};
        List<Prediction> found = simulate(horn(FLANN), List.of(9e9, 9.5e9));
        for (int i = 0; i < measuredDbi.length; i++) {
            double dbi = found.get(i)
                    .beam()
                    .orElseThrow()
                    .get(BeamFigure.DIRECTIVITY)
                    .orElseThrow();
            Published.assertBounds(
                    "docs/validation.md", "the measured directivity is within # dB", Math.abs(measuredDbi[i] - dbi));
        }
    }
}
