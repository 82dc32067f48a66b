package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Holds the manual's figures, and each solver's stated accuracy, at every frequency of tests/reference-horns. */
class PublishedAccuracyTest {
    private static final String README = "README.md";
    private static final String MODES = "mode-matching";
    private static final String SQUARE = "square_dual_mode";
    private static final String[] SMOOTH = {"dual_mode", "dual_mode_inferred", "smooth_cone"};

    /** Several comparisons share each solution. */
    private static final Map<List<Object>, Solution> SOLVED = new ConcurrentHashMap<>();

    private static List<Map<String, String>> round(String method, String... horns) {
        return ReferenceErrors.rows("summary.csv", method, horns);
    }

    private static List<Map<String, String>> rectangular(String method, String horn) {
        return ReferenceErrors.rows(method.equals("rwg") ? "solids/summary.csv" : "square_summary.csv", method, horn);
    }

    private static Design design(String solver, Map<String, String> row) {
        if (row.get("case").equals("square_corrugated")) { // whose refinement would stop at the size of the heap
            return ReferenceErrors.design("examples/pyramidal-corrugated.horn.toml", solver, row)
                    .withText("modes", "400");
        }
        String kind = List.of("full-wave", "hybrid").contains(solver) ? "_contour.csv" : "_sections.csv";
        return ReferenceErrors.design(ReferenceErrors.FOLDER + row.get("case") + kind, solver, row);
    }

    private static Solution solved(String solver, Map<String, String> row) {
        return SOLVED.computeIfAbsent(
                List.of(solver, row.get("case"), ReferenceErrors.number(row, "f_ghz")),
                key -> ReferenceErrors.solve(design(solver, row)));
    }

    private static ReferenceErrors errors(String solver, List<Map<String, String>> rows) {
        return ReferenceErrors.worst(rows, row -> solved(solver, row));
    }

    /** Holds a row of the table against a full-wave code, and with it what the solver states. */
    private static ReferenceErrors hold(String solver, List<Map<String, String>> rows, String start) {
        ReferenceErrors errors = errors(solver, rows).assertPublished(start);
        errors.assertStated(design(solver, rows.getFirst()));
        return errors;
    }

    @AfterAll
    static void letGo() {
        SOLVED.clear();
    }

    @Test
    void fullWave() {
        List<Map<String, String>> rows =
                round("mom", "dual_mode", "dual_mode_inferred", "smooth_cone", "corrugated", "corrugated_normal_slots");
        assertEquals(22, rows.size());
        hold("full-wave", rows, "Full wave | Circular | Moment method");

        rows.forEach(row -> assertEquals(
                1, solved("full-wave", row).diagnostics().powerBalance().orElseThrow(), 1e-4));
    }

    @Test
    void hybrid() {
        ReferenceErrors errors = errors(
                        "hybrid",
                        round(
                                "mom",
                                "dual_mode",
                                "dual_mode_inferred",
                                "smooth_cone",
                                "corrugated",
                                "corrugated_normal_slots"))
                .assertPublished("Hybrid | Circular | Moment method");
        Published.assertBounds(
                README,
                "it is within # in S11, #° and # points",
                errors.s11(),
                errors.beamwidthDeg(),
                errors.efficiencyPoints());
    }

    @Test
    void modeMatchingOfCircularHorns() {
        errors(MODES, round("modematch", "dual_mode", "dual_mode_inferred", "smooth_cone", "corrugated"))
                .assertPublished("Mode matching | Circular | Mode matching");
        hold(MODES, round("mom", SMOOTH), "Mode matching | Circular, smooth | Moment method");
        hold(MODES, round("mom", "corrugated"), "Mode matching | Circular, corrugated | Moment method");
    }

    @Test
    void modeMatchingOfRectangularHorns() {
        errors(MODES, rectangular("modematch", SQUARE))
                .assertPublished("Mode matching | Square dual mode | Mode matching");
        errors(MODES, rectangular("rwg", "open_guide"))
                .assertPublished("Mode matching | Open WR90 guide | Moment method");
        ReferenceErrors errors = hold(
                        MODES, rectangular("rwg", SQUARE), "Mode matching | Square dual mode | Moment method")
                .or(hold(
                        MODES,
                        rectangular("rwg", "square_corrugated"),
                        "Mode matching, 400 modes | Square corrugated | Moment method"));
        Published.assertBounds(
                README, "mode matching is within #° and # dB", errors.beamwidthDeg(), errors.directivityDb());
    }

    @Test
    void modeMatchingWarnsOfTheOpenGuideAndOfNoSoundHorn() {
        List<Map<String, String>> sound = new ArrayList<>(round("mom", SMOOTH));
        sound.addAll(round("mom", "corrugated"));
        sound.addAll(rectangular("rwg", SQUARE));
        sound.addAll(rectangular("rwg", "square_corrugated"));
        sound.forEach(
                row -> assertEquals(List.of(), solved(MODES, row).diagnostics().warnings(), row::toString));
        for (Map<String, String> row : rectangular("rwg", "open_guide")) {
            String said = solved(MODES, row).diagnostics().warnings().toString();
            assertTrue(
                    said.contains("S11 can be out by 0.2 or more") && said.contains("full-wave includes that"), said);
            assertTrue(said.contains("full-wave includes them"), said);
        }
    }

    @Test
    void gtd() {
        hold("gtd", round("mom", SMOOTH), "GTD | Circular, smooth | Moment method");
        ReferenceErrors errors = hold("gtd", rectangular("rwg", SQUARE), "GTD | Square dual mode | Moment method");
        Published.assertBounds(README, "GTD within #° and # dB", errors.beamwidthDeg(), errors.directivityDb());
    }

    @Test
    void gtdWithTheReportsPlainWave() {
        ReferenceErrors.worst(
                        round("mom", SMOOTH),
                        row -> ReferenceErrors.solve(design("gtd", row).withText("transverse", "ignored")))
                .assertPublished("GTD, `transverse = \"ignored\"` | Circular, smooth | Moment method");
    }

    @Test
    void gtdInsideTheHorn() {
        holdInside("Conical dual mode, both", round("mom", "dual_mode", "dual_mode_inferred"));
        holdInside("Smooth cone", round("mom", "smooth_cone"));
        holdInside("Square dual mode", rectangular("rwg", SQUARE));
    }

    private static void holdInside(String start, List<Map<String, String>> rows) {
        double[] worst = new double[3];
        for (Map<String, String> row : rows) {
            Geometry horn = design("gtd", row).geometry();
            Solution rays = solved("gtd", row);
            Solution modes = solved(MODES, row);
            for (int plane = 0; plane < 2; plane++) {
                ApertureCurve ofRays =
                        ApertureCurve.predicted(rays, horn, plane * Math.PI / 2).orElseThrow();
                ApertureCurve ofModes = ApertureCurve.predicted(modes, horn, plane * Math.PI / 2)
                        .orElseThrow();
                worst[plane] = Math.max(
                        worst[plane], ofRays.amplitudeDifference(ofModes).orElseThrow());
            }
            worst[2] = Math.max(
                    worst[2],
                    100
                            * Math.abs(rays.ohmicLossDb().orElseThrow()
                                            / modes.ohmicLossDb().orElseThrow()
                                    - 1));
        }
        Published.assertRow(start, worst);
    }
}
