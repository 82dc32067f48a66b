package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hornbench.core.Text;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpikeTest {
    @TempDir
    Path folder;

    /** Two cuts of a uniformly lit aperture, whose nulls are real, with a row for each angle from line 2 on. */
    private static List<String> rows(double stepDeg, double noise, long seed) {
        var random = new Random(seed);
        List<String> rows = new ArrayList<>(List.of("phi_deg,theta_deg,co_db,cross_db"));
        for (int phi = 0; phi <= 90; phi += 90) {
            for (int i = 0; i * stepDeg <= 360; i++) {
                double theta = i * stepDeg - 180;
                double u = Math.PI * theta / 30 + 1e-12;
                double field = Math.sin(u) / u * Math.exp(-Math.pow(theta / 90, 2));
                DoubleUnaryOperator read = signal -> 20
                        * Math.log10(1e-9
                                + Math.hypot(signal + noise * random.nextGaussian(), noise * random.nextGaussian()));
                rows.add(Text.format(
                        "%d,%.2f,%.2f,%.2f",
                        phi, theta, read.applyAsDouble(field) - 20, read.applyAsDouble(0.01 * field) - 20));
            }
        }
        return rows;
    }

    private DataFile read(List<String> rows, ReadOptions options) {
        return Formats.fromClassPath().read(Fixtures.write(folder, "cuts.csv", String.join("\n", rows)), options);
    }

    private static Beam beam(DataFile file) {
        return BeamAnalysis.of(file.patterns().getFirst(), BeamOptions.DEFAULTS).beam();
    }

    @ParameterizedTest
    @CsvSource({
        "1, 60, 2, 0",
        "5, 70, 2, 0",
        "1, 0, 2, 0",
        "1, 0, 2, -17",
        "1, 5, 2, -100",
        "5, 5, 2, -100",
        "1, -8, 2, -28",
        "1, 20, 2, -60",
        "0.25, -20, 2, -22",
        "1, 170, 2, -20",
        "1, 180, 2, -20",
        "1, 10, 3, -30",
        "1, 100, 3, 0",
        "5, 15, 2, -20",
        "5, 25, 2, -20",
        "5, 40, 2, -20",
        "2, 28, 2, -20",
        "5, 5, 3, -20"
    })
    void aLoneSampleIsNamedByItsLineAndNoFigureRestsOnIt(double step, double theta, int column, String level) {
        List<String> rows = rows(step, 1e-3, 1);
        Beam clean = beam(read(rows, ReadOptions.DEFAULTS));
        int row = 1 + (int) Math.round((theta + 180) / step);
        String[] cells = rows.get(row).split(",");
        cells[column] = level;
        rows.set(row, String.join(",", cells));
        DataFile file = read(rows, ReadOptions.DEFAULTS);
        assertEquals(1, file.warningsAndNotes().size(), file.warningsAndNotes()::toString);
        assertTrue(
                file.warningsAndNotes().getFirst().contains("at line " + (row + 1) + " ("),
                file.warningsAndNotes()::toString);
        Map<BeamFigure, Double> tolerances = Map.of(
                BeamFigure.DIRECTIVITY,
                0.02,
                BeamFigure.HPBW,
                2e-3,
                BeamFigure.SIDELOBE,
                0.1,
                BeamFigure.BACKLOBE,
                0.5,
                BeamFigure.CROSS_POLAR,
                0.5,
                BeamFigure.KNEE_EFFICIENCY,
                0.002);
        tolerances.forEach((figure, tolerance) -> assertEquals(
                clean.get(figure).orElseThrow(), beam(file).get(figure).orElseThrow(), tolerance, figure.key()));
    }

    @Test
    void aSpikeThatIsKeptIsStillNamed() {
        List<String> rows = rows(1, 1e-3, 1);
        rows.set(241, "0,60,-10,-80");
        DataFile file = read(rows, ReadOptions.DEFAULTS.keepingSpikes());
        assertTrue(
                file.warningsAndNotes().getFirst().matches(".*line 242 .*kept.*"), file.warningsAndNotes()::toString);
        assertEquals(60, Math.toDegrees(beam(file).get(BeamFigure.PEAK_THETA).orElseThrow()), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 2, 3, 5, 7.5, 10, 15, 20, 45})
    void nullsNoiseAndABeamNarrowerThanTheStepAreLeftAlone(double step) {
        for (int seed = 0; seed < 12; seed++) {
            double noise = seed == 0 ? 0 : Math.pow(10, -1.5 - seed % 4 / 2.0);
            assertEquals(
                    List.of(),
                    read(rows(step, noise, seed), ReadOptions.DEFAULTS).warningsAndNotes(),
                    "seed " + seed);
        }
    }
}
