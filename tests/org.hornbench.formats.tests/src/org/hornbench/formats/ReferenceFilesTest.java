package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.Efficiency;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Reads other people's files, which stay outside the repository, in the folder that HORNBENCH_REFERENCE_FILES names.
 */
class ReferenceFilesTest {
    private static final String FOLDER = System.getenv("HORNBENCH_REFERENCE_FILES");

    private final List<String> misses = new ArrayList<>();
    private Map<String, String> row = Map.of();

    private static List<Map<String, String>> expected(String name) {
        assumeTrue(FOLDER != null, "HORNBENCH_REFERENCE_FILES is not set");
        List<Map<String, String>> rows = Fixtures.rows(Path.of(FOLDER, name));
        assertFalse(rows.isEmpty());
        return rows;
    }

    private DataFile read() {
        return Samples.FORMATS.read(Path.of(FOLDER, row.get("file")), ReadOptions.DEFAULTS);
    }

    private double number(String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }

    /** A blank asks for no value. */
    private void check(String column, OptionalDouble ours, double tolerance) {
        if (ours.isEmpty()
                ? !row.get(column).isEmpty()
                : !(Math.abs(ours.getAsDouble() - number(column)) <= tolerance)) {
            misses.add(row.get("file") + " " + row.getOrDefault("block", "") + " " + column + ": " + ours + " for "
                    + row.get(column));
        }
    }

    private void check(String column, double ours, double tolerance) {
        check(column, OptionalDouble.of(ours), tolerance);
    }

    @Test
    void everyTouchstoneFileGivesItsValues() {
        for (Map<String, String> each : expected("touchstone-expected.csv")) {
            row = each;
            ReflectionSweep sweep = read().sweep();
            check("points", sweep.points().size(), 0);
            Map.of("first", sweep.points().getFirst(), "last", sweep.points().getLast())
                    .forEach((end, point) -> {
                        check(end + "_hz", point.frequencyHz(), 0.5);
                        check("s11_" + end + "_re", point.s11().getReal(), 1e-8);
                        check("s11_" + end + "_im", point.s11().getImaginary(), 1e-8);
                    });
            check("z0_first_re", sweep.referenceOhms().getFirst().getReal(), 1e-6);
            check("z0_first_im", sweep.referenceOhms().getFirst().getImaginary(), 1e-6);
            check("min_vswr", sweep.best().vswr(), 1e-6 * number("min_vswr"));
            check(
                    "points_with_s11_ge_1",
                    sweep.points().stream()
                            .filter(point -> point.vswr().isEmpty())
                            .count(),
                    0);
        }
        assertEquals(List.of(), misses);
    }

    @Test
    void everyPatternFileGivesItsValuesOrAReason() {
        Map<String, List<Pattern>> files = new HashMap<>();
        for (Map<String, String> each : expected("pattern-expected.csv")) {
            row = each;
            if (row.get("coverage").contains("not analysable")) {
                assertTrue(assertThrows(InputException.class, this::read)
                        .problem()
                        .matches(".*(ratios|not in θ and φ).*"));
                continue;
            }
            Pattern pattern = files.computeIfAbsent(row.get("file"), file -> read().patterns())
                    .get((int) number("block"));
            Beam beam = BeamAnalysis.of(
                            pattern,
                            BeamOptions.ofCones(Stream.of(10.0, 25.0, 45.0)
                                    .map(Math::toRadians)
                                    .toList()))
                    .beam();
            check("frequency_hz", pattern.info().frequencyHz(), 0);
            check(
                    "directivity_dbi",
                    beam.get(BeamFigure.DIRECTIVITY),
                    0.02 + Math.abs(number("directivity_dbi") - number("directivity_trapezoid_dbi")));
            for (Efficiency cone : beam.cones()) {
                long degrees = Math.round(Math.toDegrees(cone.halfAngleRad()));
                double tolerance = 0.001 + number("fraction_trapezoid_max_diff");
                check("total_" + degrees, cone.total(), tolerance);
                check((row.get("cp_co").isEmpty() ? "l3_" : "cp_") + degrees, cone.co(), tolerance);
            }
            assertEquals(
                    row.get("coverage").startsWith("NOT")
                            && !row.get("directivity_dbi").isEmpty(),
                    beam.warnings().toString().contains("upper bounds"));
            checkAngles(pattern, beam);
        }
        assertEquals(List.of(), misses);
    }

    private void checkAngles(Pattern pattern, Beam beam) {
        Function<BeamFigure, OptionalDouble> degrees =
                figure -> beam.get(figure).stream().map(Math::toDegrees).findFirst();
        if (row.get("peak_theta_deg").isEmpty()) {
            check("cut_peak_deg", degrees.apply(BeamFigure.CUT_PEAK), 1e-6);
        } else {
            check("peak_theta_deg", degrees.apply(BeamFigure.PEAK_THETA), number("peak_spread_deg") + 1e-3);
        }
        // The expected widths are straight lines in dB, which by their own account read up to 0.03° low on a 1° grid
        // and 0.8° on a 5° one: 0.032 times the step squared. The chamber file has each direction twice, with noise,
        // and the way in which the two are averaged moves a width by up to half a step.
        Cut cut = pattern.cuts().getFirst();
        double step = Math.toDegrees(cut.thetaRad(cut.size() - 1))
                / IntStream.range(1, cut.size())
                        .filter(i -> cut.thetaRad(i) > cut.thetaRad(i - 1))
                        .count();
        double tolerance =
                Math.max(0.1, 0.032 * step * step) + (row.get("file").contains("s-band-chamber") ? step / 2 : 0);
        Map.of("hpbw_phi0_deg", BeamFigure.HPBW_PHI_0, "hpbw_phi90_deg", BeamFigure.HPBW_PHI_90)
                .forEach((column, figure) -> {
                    if (!row.get(column).isEmpty()) {
                        check(column, degrees.apply(figure), tolerance);
                    }
                });
    }

    // TICRA's files are in a folder beside the others.
    private static List<Pattern> ticra(String name) {
        assumeTrue(FOLDER != null && Files.isDirectory(Path.of(FOLDER, "../ticra")), "There are no TICRA files");
        return Samples.FORMATS
                .read(Path.of(FOLDER, "../ticra", name), ReadOptions.DEFAULTS)
                .patterns();
    }

    // The largest complex difference, over the directions that both have.
    private static double worstDifference(Pattern expected, Pattern ours, int leastShared) {
        double worst = 0;
        int shared = 0;
        for (Cut cut : expected.cuts()) {
            Cut same = ours.cutAt(cut.phiRad())
                    .filter(near -> Math.abs(near.phiRad() - cut.phiRad()) < 1e-8)
                    .orElse(null);
            for (int i = 0; same != null && i < cut.size() * same.size(); i++) {
                int a = i / same.size();
                int b = i % same.size();
                if (Math.abs(cut.thetaRad(a) - same.thetaRad(b)) < 1e-8) {
                    shared++;
                    worst = Math.max(
                            worst,
                            Math.hypot(
                                    cut.field(a, 0).subtract(same.field(b, 0)).abs(),
                                    cut.field(a, 1).subtract(same.field(b, 1)).abs()));
                }
            }
        }
        assertTrue(shared >= leastShared, shared + " directions are shared");
        return worst;
    }

    private static double figure(Pattern pattern, BeamFigure figure) {
        return BeamAnalysis.of(pattern, BeamOptions.DEFAULTS).beam().get(figure).orElseThrow();
    }

    @Test
    void graspsWavesGiveItsOwnCut() {
        Pattern pattern = ticra("sph/element-rhcp.sph").getFirst();
        assertEquals(0, worstDifference(ticra("sph/element-rhcp-from-sph.cut").getFirst(), pattern, 72 * 181), 1e-9);
        assertEquals(11.1984, figure(pattern, BeamFigure.PEAK_GAIN), 1e-4);
        assertEquals(11.3156, figure(pattern, BeamFigure.DIRECTIVITY), 1e-3);
    }

    // The expected values are for 394.511 W, and ours for 4π W.
    @ParameterizedTest
    @CsvSource({"'', 90, 6.862309, 0", "x-, 0, -6.862309, 0", "y-, 0, 0, -6.862309", "xy-, 0, -4.852385, -4.852385"})
    void fekosWavesGiveItsDipoles(String axis, int theta, double first, double second) {
        Pattern pattern = ticra("sph/feko-hertzian-" + axis + "dipole.sph").getFirst();
        Cut cut = pattern.scaled(Math.sqrt(394.511 / (4 * Math.PI))).cuts().getFirst();
        assertEquals(first, cut.im(theta, 0), 1e-5);
        assertEquals(second, cut.im(theta, 1), 1e-5);
        assertEquals(1.7609, figure(pattern, BeamFigure.DIRECTIVITY), 1e-4);
    }

    // Grids of φ and θ are exact. The others are interpolated, and are held to −65 dB of the peak of 2.163.
    @ParameterizedTest
    @CsvSource({
        "theta-phi-11freq, 2e-9",
        "ludwig3, 2e-9",
        "circular, 2e-9",
        "uv, 1.2e-3",
        "az-el-9, 1.2e-3",
        "el-az-10, 1.2e-3",
        "true-view-5, 1.2e-3"
    })
    void graspsGridsGiveItsCut(String kind, double tolerance) {
        Pattern pattern = ticra("grd/guide-" + kind + ".grd").getFirst();
        assertEquals(0, worstDifference(ticra("grd/guide.cut").getFirst(), pattern, 30), tolerance);
        assertEquals(1e9, pattern.info().frequencyHz().orElseThrow());
    }

    @Test
    void graspsGridsKeepTheirFrequenciesAndItsNearFieldIsNamed() {
        List<Pattern> patterns = ticra("grd/guide-theta-phi-11freq.grd");
        Map.of(0, 6.7013, 5, 8.1873, 10, 9.4890).forEach((set, gain) -> {
            assertEquals(1e9 + 5e7 * set, patterns.get(set).info().frequencyHz().orElseThrow(), 1);
            assertEquals(gain, figure(patterns.get(set), BeamFigure.PEAK_GAIN), 1e-4);
        });
        assertTrue(assertThrows(InputException.class, () -> ticra("grd/planar-near-3freq.grd"))
                .problem()
                .matches(".*near field.*3 sets of 21 by 21.*0.322538j.*0.274246j.*0.238379j.*"));
    }
}
