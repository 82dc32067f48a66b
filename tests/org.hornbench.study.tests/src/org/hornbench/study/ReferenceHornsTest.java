package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Solution;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds mode matching's default settings against tests/reference-horns, whose README gives the figures' origin. */
class ReferenceHornsTest {
    private static List<Map<String, String>> rows(String file, String key, String value) {
        return Fixtures.rows(Fixtures.path("tests/reference-horns/" + file)).stream()
                .filter(row -> key.isEmpty() || row.get(key).equals(value))
                .toList();
    }

    private static double number(Map<String, String> row, String key) {
        return Double.parseDouble(row.get(key));
    }

    private static double miss(Complex ours, Map<String, String> row, String prefix) {
        return ours.subtract(new Complex(number(row, prefix + "_re"), number(row, prefix + "_im")))
                .abs();
    }

    private static Prediction predict(String horn, double gigahertz, double coneDeg) {
        Design design = Fixtures.design("tests/reference-horns/" + horn + "_sections.csv")
                .withSolver(Fixtures.catalog().solver("mode-matching"))
                .withFrequenciesHz(List.of(1e9 * gigahertz));
        return Simulation.run(design, BeamOptions.ofCones(List.of(Math.toRadians(coneDeg))), 1, Progress.NONE)
                .predictions()
                .getFirst();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.7", "3.8", "4.0", "4.5"})
    void aStepScattersAsTheReferenceDoes(String gigahertz) {
        Map<String, String> row = rows("step.csv", "f_ghz", gigahertz).getFirst();
        Solution solution = predict("step", Double.parseDouble(gigahertz), 25).solution();
        assertEquals(0, miss(solution.reflection().s11(), row, "s11"), 0.001);
        assertEquals(0, miss(solution.apertureModes().get(0).amplitude(), row, "s21_te11"), 0.001);
        if (!row.get("s21_tm11_re").isEmpty()) {
            assertEquals(0, miss(solution.apertureModes().get(1).amplitude(), row, "s21_tm11"), 0.002);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual_mode", "dual_mode_inferred", "corrugated", "smooth_cone"})
    void apertureModesAgreeInSizeAndPhase(String horn) {
        Map<String, Complex> ours = predict(horn, 3.8, 25).solution().apertureModes().stream()
                .collect(Collectors.toMap(mode -> mode.mode().name(), ModeAmplitude::amplitude));
        List<Map<String, String>> rows = rows("aperture_modes.csv", "case", horn);
        assertEquals(rows.size(), ours.size());
        rows.forEach(row ->
                assertEquals(0, miss(ours.get(row.get("mode").replace("_", "")), row, "amp"), 0.01, row.get("mode")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual_mode_inferred", "corrugated"})
    void patternsAgreeOutToNinetyDegrees(String horn) {
        Pattern pattern = predict(horn, 3.8, 25).solution().farField().orElseThrow();
        double peak = pattern.cuts().getFirst().power(0, 0);
        for (Map<String, String> row : rows(horn + "_3.8GHz_modematch.csv", "", "")) {
            Map.of("e_plane_db", 0, "h_plane_db", 90, "d45_co_db", 45, "d45_cross_db", 45)
                    .forEach((column, phi) -> {
                        Cut cut = pattern.cutAt(Math.toRadians(phi)).orElseThrow();
                        double ours = cut.power(
                                (int) number(row, "theta_deg") * (cut.size() - 1) / 180,
                                column.contains("cross") ? 1 : 0);
                        assertEquals(Math.sqrt(Physics.powerRatio(number(row, column))), Math.sqrt(ours / peak), 0.003);
                    });
        }
    }
}
