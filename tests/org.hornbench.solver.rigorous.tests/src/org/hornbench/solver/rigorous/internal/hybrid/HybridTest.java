package org.hornbench.solver.rigorous.internal.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.ModeKind;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.WallPoint;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HybridTest {
    static final double HERTZ = 3.8e9;
    static final Geometry CORRUGATED = reference("corrugated_sections");

    private static Geometry reference(String name) {
        return Fixtures.design("tests/reference-horns/" + name + ".csv").geometry();
    }

    static List<Solution> solve(Solver solver, Geometry horn, List<Double> hertz, String tolerance, int threads) {
        return solver.solve(
                new Problem(
                        horn,
                        Metal.ALUMINIUM,
                        hertz,
                        Values.of(solver.parameters()).withText("tolerance", tolerance),
                        threads),
                Progress.NONE);
    }

    static Solution hybrid(Geometry horn, double hertz) {
        var solver = new Hybrid();
        return solver.solve(
                        new Problem(horn, Metal.ALUMINIUM, List.of(hertz), Values.of(solver.parameters()), 2),
                        Progress.NONE)
                .getFirst();
    }

    private static Solution converged(Geometry horn, double hertz) {
        return solve(new FullWave(), horn, List.of(hertz), "0.0003", 2).getFirst();
    }

    private static double distance(Solution a, Solution b) {
        return a.reflection().s11().subtract(b.reflection().s11()).abs();
    }

    private static int sections(Solution solution) {
        return solution.diagnostics().discretisation().get("sections");
    }

    /** A cone of slots in millimetres, whose first ones may be shallower. */
    private static CircularProfile slotted(
            int slots, double pitch, double tooth, double rise, IntToDoubleFunction depth) {
        var wall = CircularProfile.from(0.028).cylinder(0.04);
        for (int i = 1; i <= slots; i++) {
            wall.step((28 + i * rise + depth.applyAsDouble(i)) / 1e3)
                    .cylinder((pitch - tooth) / 1e3)
                    .step((28 + i * rise) / 1e3)
                    .cylinder(tooth / 1e3);
        }
        return wall.build();
    }

    private static void assertWithinPublishedBounds(Geometry horn, double hertz) {
        Solution found = hybrid(horn, hertz);
        Solution exact = converged(horn, hertz);
        Beam beam = BeamAnalysis.of(found.farField().orElseThrow(), BeamOptions.DEFAULTS)
                .beam();
        Beam truth = BeamAnalysis.of(exact.farField().orElseThrow(), BeamOptions.DEFAULTS)
                .beam();
        assertTrue(found.diagnostics().convergence().orElseThrow().converged());
        assertEquals(1, found.diagnostics().powerBalance().orElseThrow(), 2e-4);
        assertEquals(0, distance(found, exact), 0.002);
        Map.of(
                        BeamFigure.DIRECTIVITY,
                        0.02,
                        BeamFigure.HPBW_E,
                        Math.toRadians(0.08),
                        BeamFigure.HPBW_H,
                        Math.toRadians(0.08),
                        BeamFigure.BACKLOBE,
                        0.5)
                .forEach((figure, bound) -> assertEquals(
                        truth.get(figure).orElseThrow(), beam.get(figure).orElseThrow(), bound, figure.name()));
        assertEquals(
                truth.twiceBeamwidth().orElseThrow().total().orElseThrow(),
                beam.twiceBeamwidth().orElseThrow().total().orElseThrow(),
                0.0008);
        assertEquals(1, found.ohmicLossDb().orElseThrow() / exact.ohmicLossDb().orElseThrow(), 0.15);
        assertEquals(exact.apertureModes().size(), found.apertureModes().size());
        assertEquals(
                0,
                found.apertureModes()
                        .getFirst()
                        .amplitude()
                        .subtract(exact.apertureModes().getFirst().amplitude())
                        .abs(),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "corrugated_sections, 3.7e9",
        "corrugated_contour, 4e9",
        "corrugated_normal_slots_contour, 3.8e9",
        "dual_mode_sections, 3.8e9",
        "dual_mode_contour, 3.75e9",
        "dual_mode_inferred_sections, 3.8e9",
        "dual_mode_inferred_contour, 3.9e9",
        "smooth_cone_sections, 4e9",
        "smooth_cone_contour, 3.8e9",
        "step_sections, 3.8e9",
        "choke_feed_contour, 10.368e9"
    })
    void theReferenceHornsAgreeWithConvergedFullWave(String name, double hertz) {
        assertWithinPublishedBounds(reference(name), hertz);
    }

    @Test
    void soDoAWideFlareAndAProfiledHorn() {
        assertWithinPublishedBounds(
                CircularProfile.from(0.028)
                        .cylinder(0.05)
                        .cone(0.092 / Math.sqrt(3), 0.12)
                        .build(),
                HERTZ);
        assertWithinPublishedBounds(
                Fixtures.design("examples/profiled-corrugated.horn.toml").geometry(), HERTZ);
    }

    @Test
    void modeMatchingTakesRadialSlotsAndLeavesSlopingOnesToTheMomentMethod() {
        assertTrue(sections(hybrid(CORRUGATED, HERTZ)) > 40);
        assertEquals(2, sections(hybrid(reference("corrugated_normal_slots_contour"), HERTZ)));
    }

    @Test
    void theJointStandsBeforeAnUndercutSlotThatFollowsRadialOnes() {
        CircularProfile radial = slotted(26, 10, 2, 3, i -> 24);
        List<WallPoint> outline = new ArrayList<>(radial.outline());
        int bottom = outline.indexOf(radial.wall().get(radial.wall().size() - 8)); // of the last slot but one
        outline.set(
                bottom,
                new WallPoint(
                        outline.get(bottom).zM() - 0.001, outline.get(bottom).rM()));
        var undercut = new CircularProfile(radial.wall(), outline, "One slot slopes.");
        int sections = sections(hybrid(undercut, HERTZ));
        assertTrue(sections > 40 && sections <= sections(hybrid(radial, HERTZ)) - 4, "" + sections);
        assertWithinPublishedBounds(undercut, HERTZ);
    }

    @Test
    void noJointCutsATubeThatRunsBackIntoTheHorn() {
        double[] mm = {
            -50, 0, -50, 28, 20, 28, 20, 50, 60, 50, 60, 60, 100, 60, 100, 40, 40, 40, 40, 38, 104, 38, 104, 64, -54,
            64, -54, 0
        };
        List<WallPoint> body = IntStream.range(0, mm.length / 2)
                .mapToObj(i -> new WallPoint(mm[2 * i] / 1e3, mm[2 * i + 1] / 1e3))
                .toList();
        assertEquals(List.of(1), Joint.places(body, body.get(10), Physics.wavenumber(HERTZ)));
    }

    // Slots under λ/4 deep guide a surface wave, whose resonances the modes do not settle.
    @Test
    void aFrequencyAtWhichTheModesDoNotSettleGoesToTheMomentMethod() {
        Geometry shallow = slotted(22, 14.2, 1.8, 6.5, i -> 15);
        assertTrue(sections(hybrid(shallow, 4.8e9)) > 40);
        assertEquals(2, sections(hybrid(shallow, 3.9e9)));
        assertWithinPublishedBounds(shallow, 3.9e9);
    }

    @Test
    void theOutsideIsSolvedOnceWhileOnlyTheInsideChanges() {
        CircularProfile first = slotted(24, 10, 2, 3, i -> 24);
        CircularProfile second = slotted(24, 10, 2, 3, i -> i == 9 ? 20 : 24);
        var solver = new Hybrid();
        Solution before = solve(solver, first, List.of(HERTZ), "0.003", 1).getFirst();
        Solution after = solve(solver, second, List.of(HERTZ), "0.003", 1).getFirst();
        assertEquals(1, solver.store.size());
        assertTrue(distance(before, after) > 1e-3);
        assertEquals(0, distance(after, hybrid(second, HERTZ)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"corrugated_sections", "dual_mode_contour"})
    void aSweepGivesWhatSeparateRunsDoWithALossAtEveryFrequency(String name) {
        Geometry horn = reference(name);
        List<Double> hertz =
                IntStream.rangeClosed(0, 400).mapToObj(i -> 4.2e9 - 2e6 * i).toList();
        List<Solution> sweep = solve(new Hybrid(), horn, hertz, "0.003", 2);
        assertTrue(sweep.stream()
                        .filter(each ->
                                each.diagnostics().assumptions().toString().contains("interpolated"))
                        .count()
                > 350);
        double[] loss = sweep.stream()
                .mapToDouble(each -> each.ohmicLossDb().orElseThrow())
                .toArray();
        for (int i = 1; i + 1 < loss.length; i++) {
            assertEquals(1, (loss[i - 1] + loss[i + 1]) / 2 / loss[i], 0.02, "at " + hertz.get(i));
        }
        for (int i = 3; i < hertz.size(); i += 79) {
            Solution alone = hybrid(horn, hertz.get(i));
            assertEquals(0, distance(alone, sweep.get(i)), 1e-5);
            assertEquals(1, loss[i] / alone.ohmicLossDb().orElseThrow(), 1e-3);
            assertEquals(1, sweep.get(i).diagnostics().powerBalance().orElseThrow(), 1e-4);
            assertEquals(
                    0,
                    sweep.get(i)
                            .radiator()
                            .orElseThrow()
                            .electricField(0.1, 0.05, 0.3)[0]
                            .subtract(alone.radiator().orElseThrow().electricField(0.1, 0.05, 0.3)[0])
                            .abs(),
                    1e-9);
        }
    }

    // Nothing in a plain guide turns the wave that comes back, so the forward wave is the incident one.
    @ParameterizedTest
    @ValueSource(doubles = {0.004, 0.05, 0.3})
    void theApertureOfAnOpenGuideHoldsTheIncidentWave(double lengthM) {
        List<ModeAmplitude> modes = hybrid(
                        CircularProfile.from(0.028).cylinder(lengthM).build(), HERTZ)
                .apertureModes();
        assertEquals(1, modes.size());
        assertEquals(
                0,
                modes.getFirst()
                        .amplitude()
                        .subtract(ComplexUtils.polar2Complex(
                                1, -CircularMode.fundamental(0.028).phaseConstant(HERTZ) * lengthM))
                        .abs(),
                1e-3);
    }

    @Test
    void theCutOffOfAModeAtTheJointIsNoSpecialFrequency() {
        double cutoff =
                new CircularMode(ModeKind.TM, 1, 3, CORRUGATED.wall().getLast().rM()).cutoffHz();
        Solution at = hybrid(CORRUGATED, cutoff);
        assertTrue(sections(at) > 40);
        assertEquals(0, distance(at, hybrid(CORRUGATED, cutoff * 1.0001)), 5e-4);
        assertEquals(1, at.diagnostics().powerBalance().orElseThrow(), 1e-4);
    }

    @Test
    void aBlockedHornReflectsEverythingAndHasNoBeam() {
        Solution blocked = hybrid(
                CircularProfile.from(0.028)
                        .cylinder(0.05)
                        .step(0.008)
                        .cylinder(0.1)
                        .step(0.05)
                        .cylinder(0.03)
                        .build(),
                HERTZ);
        assertEquals(1, blocked.reflection().s11().abs(), 1e-4);
        assertTrue(blocked.farField().isEmpty()
                && blocked.ohmicLossDb().isEmpty()
                && blocked.apertureModes().isEmpty());
    }

    @Test
    void aStepAtTheStartOfTheFeedLosesHeatAsOneJustAfterItDoes() {
        DoubleFunction<Double> loss = feedM -> hybrid(
                        CircularProfile.from(0.028)
                                .cylinder(feedM)
                                .step(0.06)
                                .cylinder(0.03)
                                .build(),
                        HERTZ)
                .ohmicLossDb()
                .orElseThrow();
        assertEquals(1, loss.apply(0) / loss.apply(1e-5), 0.05);
    }

    @Test
    void itCanBeCancelled() {
        var solver = new Hybrid();
        assertThrows(
                CancellationException.class,
                () -> solver.solve(
                        new Problem(CORRUGATED, Metal.ALUMINIUM, List.of(HERTZ), Values.of(solver.parameters()), 1),
                        Progress.cancelledBy(() -> true)));
    }

    @Test
    void aStaircaseOfAThousandTinyStepsIsItsSmoothCone() {
        var steps = CircularProfile.from(0.028).cylinder(0.05);
        for (int i = 0; i < 1000; i++) {
            steps.step(0.028 + 0.092 * (i + 0.5) / 1000).cylinder(0.0003);
        }
        CircularProfile cone =
                CircularProfile.from(0.028).cylinder(0.05).cone(0.3, 0.12).build();
        Solution found = hybrid(steps.build(), HERTZ);
        assertTrue(found.diagnostics().assumptions().contains(FineSteps.ROUND));
        assertTrue(found.diagnostics().discretisation().get("unknowns") < 400);
        assertEquals(0, distance(found, hybrid(cone, HERTZ)), 0.002);
    }

    @Test
    void aLossThatTheLosslessFieldCannotGiveIsWithheld() {
        Solution choked = hybrid(
                CircularProfile.from(0.028)
                        .cylinder(0.3)
                        .step(0.012)
                        .cylinder(0.025)
                        .step(0.04)
                        .cylinder(0.03)
                        .build(),
                HERTZ);
        assertTrue(choked.farField().isPresent() && choked.ohmicLossDb().isEmpty());
        assertTrue(choked.diagnostics().warnings().toString().contains("no loss or gain is given"));
    }
}
