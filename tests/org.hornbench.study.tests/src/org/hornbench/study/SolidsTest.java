package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Solution;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds full wave on rectangular horns against two other codes, and the manual's figures for that. */
class SolidsTest {
    private static final String FOLDER = ReferenceErrors.FOLDER + "solids/";

    /** Set by .ci/run, which also takes the slow tests. */
    private static final String OTHERS_FILES = System.getenv("HORNBENCH_REFERENCE_FILES");

    /** What is allowed beyond a reference's own bound. The level at 180° has no bound. */
    private static final ReferenceErrors ALLOWED = new ReferenceErrors(0.002, 0.02, 0.05, 0.1, 0);

    private static Design horn(Path file, double hertz) {
        return DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog())
                .design()
                .withFrequenciesHz(List.of(hertz));
    }

    private static Solution solve(Design design) {
        Design chosen = Solvers.chosen(design);
        assertEquals("full-wave", chosen.solver().id());
        Solution solution = ReferenceErrors.solve(chosen);
        assertTrue(solution.diagnostics().convergence().orElseThrow().converged());
        assertEquals(1, solution.diagnostics().powerBalance().orElseThrow(), 1e-3);
        Set<String> keys = solution.diagnostics().discretisation().keySet();
        assertTrue(keys.containsAll(List.of("sections", "modes_feed", "modes_most")), "Released keys: " + keys);
        return solution;
    }

    /** The bounds are the reference's largest change between its two meshes, as its README gives them. */
    private static void hold(String name, Predicate<Map<String, String>> taken, String title, ReferenceErrors bound) {
        ReferenceErrors worst = ReferenceErrors.NONE;
        double crossDb = 0;
        double rearDb = 0;
        for (Map<String, String> row : ReferenceErrors.rows("solids/summary.csv", "rwg", name).stream()
                .filter(taken)
                .toList()) {
            Solution solution = solve(
                    horn(Fixtures.path(FOLDER + name + "_contour.csv"), 1e9 * ReferenceErrors.number(row, "f_ghz")));
            ReferenceErrors found = ReferenceErrors.of(solution, row);
            assertTrue(
                    found.s11() <= bound.s11() + ALLOWED.s11()
                            && found.directivityDb() <= bound.directivityDb() + ALLOWED.directivityDb()
                            && found.beamwidthDeg() <= bound.beamwidthDeg() + ALLOWED.beamwidthDeg()
                            && found.efficiencyPoints() <= bound.efficiencyPoints() + ALLOWED.efficiencyPoints(),
                    found + " at " + row);
            worst = worst.or(found);
            Beam beam = BeamAnalysis.of(solution.farField().orElseThrow(), BeamOptions.DEFAULTS)
                    .beam();
            crossDb = Math.max(
                    crossDb,
                    Math.abs(beam.get(BeamFigure.CROSS_POLAR).orElseThrow()
                            - ReferenceErrors.number(row, "peak_cross_db")));
            rearDb = Math.max(
                    rearDb,
                    Math.abs(
                            beam.get(BeamFigure.BACKLOBE).orElseThrow() - ReferenceErrors.number(row, "rear_peak_db")));
        }
        assertTrue(rearDb <= bound.backDb() + ALLOWED.directivityDb(), "The rear peak is out by " + rearDb);
        Published.assertRow(
                title,
                worst.s11(),
                worst.directivityDb(),
                worst.beamwidthDeg(),
                worst.efficiencyPoints(),
                crossDb,
                rearDb);
    }

    @Test
    void anOpenGuide() {
        hold("open_guide", row -> true, "Open WR90 guide", new ReferenceErrors(0.0007, 0.001, 0.22, 0.05, 0.01));
    }

    @Test
    void aSquareDualModeHorn() {
        hold(
                "square_dual_mode",
                row -> true,
                "Square dual-mode horn",
                new ReferenceErrors(0.004, 0.006, 0.08, 0.14, 0.4));
    }

    @Test
    void aSquareCorrugatedHornNearItsResonance() {
        assumeTrue(OTHERS_FILES != null, "HORNBENCH_REFERENCE_FILES is not set");
        hold(
                "square_corrugated",
                row -> row.get("f_ghz").equals("3.8"),
                "Square corrugated horn, 3.8 GHz",
                new ReferenceErrors(0.004, 0.06, 1.1, 0.6, 4));
    }

    @Test
    void theSameHornAboveItsResonance() {
        assumeTrue(OTHERS_FILES != null, "HORNBENCH_REFERENCE_FILES is not set");
        hold(
                "square_corrugated",
                row -> row.get("f_ghz").equals("4.0"),
                "Square corrugated horn, 4.0 GHz",
                new ReferenceErrors(0.0013, 0.03, 0.11, 0.04, 0.7));
    }

    // The width and the rear peak are outside the reference's bounds here, as the manual says.
    @Test
    void theSameHornWhereItsBeamChangesFastest() {
        assumeTrue(OTHERS_FILES != null, "HORNBENCH_REFERENCE_FILES is not set");
        double none = Double.POSITIVE_INFINITY;
        hold(
                "square_corrugated",
                row -> row.get("f_ghz").equals("3.9"),
                "Square corrugated horn, 3.9 GHz",
                new ReferenceErrors(0.0013, 0.03, none, 0.04, none));
    }

    @Test
    void aStandardGainHornIsAsCstHasIt(@TempDir Path folder) {
        assumeTrue(OTHERS_FILES != null, "HORNBENCH_REFERENCE_FILES is not set");
        List<Map<String, String>> table =
                Fixtures.rows(Path.of(OTHERS_FILES).resolveSibling("solids/pyramid-cst-dbi.csv"));
        Path file = Fixtures.write(folder, "pyramid.csv", """
                z_mm,width_mm,height_mm
                -1,0,0
                -1,24,10
                30,24,10
                258,110,80
                258,112,82
                30,26,12
                -2,26,12
                -2,0,0
                """);
        double onAxis = 0;
        double inBeam = 0;
        for (int gigahertz : List.of(8, 10, 12)) {
            Pattern pattern = solve(horn(file, 1e9 * gigahertz)).farField().orElseThrow();
            double peakDbi = BeamAnalysis.of(pattern, BeamOptions.DEFAULTS)
                    .beam()
                    .get(BeamFigure.DIRECTIVITY)
                    .orElseThrow();
            for (String plane : List.of("e", "h")) {
                Cut cut = pattern.cutAt(plane.equals("e") ? 0 : Math.PI / 2).orElseThrow();
                String column = "_" + gigahertz + "ghz_" + plane;
                double axisDbi = theirs(table.getFirst(), column).getMax();
                for (Map<String, String> row : table) {
                    DoubleSummaryStatistics theirs = theirs(row, column);
                    int at = (int) Math.round(ReferenceErrors.number(row, "theta_deg") / 180 * (cut.size() - 1));
                    double ours = peakDbi + Physics.decibels(cut.totalPower(at) / cut.totalPower(0));
                    double outside = Math.max(0, Math.max(ours - theirs.getMax(), theirs.getMin() - ours));
                    onAxis = Math.max(onAxis, at == 0 ? outside : 0);
                    inBeam = Math.max(inBeam, theirs.getMax() >= axisDbi - 10 ? outside : 0);
                }
            }
        }
        assertTrue(onAxis <= 0.1 && inBeam <= 0.3, onAxis + " dB on the axis, and " + inBeam + " dB in the beam");
        Published.assertBounds(
                "docs/validation.md", "is within # dB of CST on the axis, and within # dB", onAxis, inBeam);
    }

    /** Returns the span of CST's two solvers. At 12 GHz there is only one. */
    private static DoubleSummaryStatistics theirs(Map<String, String> row, String column) {
        return Stream.of("fit" + column, "fem" + column)
                .filter(row::containsKey)
                .mapToDouble(key -> ReferenceErrors.number(row, key))
                .summaryStatistics();
    }
}
