package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Contour;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.horn.Solution;
import org.hornbench.horn.StandardFigures;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Wish;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes of dish feeds, against what others have drawn or computed. */
class FeedShapesTest {
    private static Design example(String name, String solver, String settings) {
        Design design = Fixtures.design("examples/" + name + ".horn.toml")
                .withSolver(Fixtures.catalog().solver(solver));
        for (String setting : settings.isEmpty() ? List.<String>of() : List.of(settings.split(" "))) {
            design = design.withText(setting.split("=")[0], setting.split("=")[1]);
        }
        return design;
    }

    private static Simulation run(Design design) {
        return Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE);
    }

    private static Complex s11(Design design) {
        Solution solution =
                design.solver().solve(design.problem(1), Progress.NONE).getFirst();
        return solution.reflection().s11();
    }

    @Test
    void sevenDimensionsGiveTheReferenceChokeFeed() {
        List<WallPoint> drawn = Contour.closed(
                Fixtures.design("tests/reference-horns/choke_feed_contour.csv").geometry());
        List<WallPoint> built = Contour.closed(example(
                        "super-ve4ma",
                        "full-wave",
                        "feed_radius=11.4mm feed_length=60mm wall_thickness=1.6mm chokes=1 choke_width=16mm"
                                + " choke_depth=18mm choke_setback=-1mm")
                .geometry());
        assertEquals(drawn.size(), built.size());
        for (int i = 0; i < drawn.size(); i++) {
            assertEquals(drawn.get(i).rM(), built.get(i).rM(), 1e-12);
            // How far behind z = 0 the feed is closed is no part of the design.
            assertEquals(
                    Math.max(0, drawn.get(i).zM()), Math.max(0, built.get(i).zM()), 1e-12);
        }
    }

    // From tests/reference-horns/flanged_guide.py, for an infinite flange. Without one, S11 differs by 0.1 and more.
    @ParameterizedTest
    @CsvSource({"0.65, -0.1999, 0.0328", "0.71, -0.1037, 0.0113"})
    void aWideFlangeReflectsAsAnInfiniteOne(double diameter, double re, double im) {
        Design flanged = example(
                "super-ve4ma",
                "full-wave",
                "chokes=0 feed_length=1λ wall_thickness=0.05λ flange_diameter=8λ feed_diameter=" + diameter + "λ");
        double roundTrip = 4 * Math.PI * Math.sqrt(1 - Math.pow(1.841184 / (Math.PI * diameter), 2));
        Complex atAperture = s11(flanged).multiply(ComplexUtils.polar2Complex(1, roundTrip));
        assertEquals(0, atAperture.subtract(new Complex(re, im)).abs(), 0.005, atAperture::toString);
    }

    @Test
    void theLargeW2imuFeedHasItsPublishedGainAndARoundBeam() {
        Prediction found = run(example("w2imu", "full-wave", "")).middle();
        assertEquals(13.9, found.figure(BeamFigure.DIRECTIVITY).orElseThrow(), 0.3);
        assertTrue(found.verdict().met());
    }

    @Test
    void ringsMatchTheTopOfAWideBandWhereGradedSlotsDoNot() {
        Design rings = example("ring-loaded", "full-wave", "").withFrequenciesHz(List.of(14.5e9));
        assertTrue(s11(rings).abs() < 0.01);
        assertTrue(s11(rings.withText("ring_loaded_slots", "0").withText("first_slot_depth", "12.6 mm"))
                        .abs()
                > 0.04);
    }

    @Test
    void modeMatchingRefusesUndercutsAndSaysThatItLeavesChokesOut() {
        for (String name : List.of("ring-loaded", "axial-corrugated")) {
            assertTrue(assertThrows(InputException.class, () -> run(example(name, "mode-matching", "")))
                    .problem()
                    .contains("runs backward"));
        }
        assertTrue(run(example("chaparral", "mode-matching", "")).warnings().stream()
                .anyMatch(warning -> warning.contains("leaves out the chokes")));
    }

    @ParameterizedTest
    @CsvSource({"axial-corrugated, slots=5, 0.6, 2.6", "ring-loaded, ring_loaded_slots=40, 0.6, 0.3"})
    void undercutTeethAndSlotsAreMeasuredWhereTheyAreThinnest(String name, String setting, double tooth, double slot) {
        Geometry horn = example(name, "full-wave", setting).geometry();
        assertEquals(
                tooth,
                1e3 * ((GeometryFigure) StandardFigures.TOOTH).ofGeometry(horn).orElseThrow(),
                1e-9);
        assertEquals(
                slot,
                1e3 * ((GeometryFigure) StandardFigures.SLOT).ofGeometry(horn).orElseThrow(),
                1e-9);
    }

    @Test
    void aSearchNeverFallsBackOnASolverThatLeavesTheChokesOut() {
        Design dear = Fixtures.design("examples/chaparral.horn.toml")
                .withText("chokes", "12")
                .withFrequenciesHz(List.of(2.1e9, 2.2e9, 2.3e9, 2.4e9, 2.5e9));
        String solver = Solvers.forTrials(dear, Fixtures.catalog()).solver().id();
        assertTrue(List.of("hybrid", "full-wave").contains(solver), solver);
    }

    @Test
    void phasingTrimsAW2imuHornsCylinderToThePublishedLength() {
        Design start = example("w2imu", "full-wave", "phasing_length=3.8in");
        List<WallPoint> wall = Phasing.of(start, Progress.NONE).geometry().wall();
        assertEquals(start.geometry().wall().subList(0, 3), wall.subList(0, 3));
        assertEquals(4.215, (wall.get(3).zM() - wall.get(2).zM()) / 0.0254, 0.3);
    }

    @ParameterizedTest
    @CsvSource({"open-guide, 62", "tapered-dual-mode, 45", "conical-corrugated-axial, 42"})
    void aProposalIsNearItsWishBeforeAnyTrimming(String type, double degrees) {
        Design start = Synthesis.start(
                Fixtures.catalog().hornType(type), new Wish(10e9, Math.toRadians(degrees)), Fixtures.catalog());
        Design proposal = new HornSearch(start, Fixtures.catalog(), 1, Progress.NONE, better -> {}).proposal();
        assertEquals(
                degrees,
                Math.toDegrees(run(proposal).middle().figure(BeamFigure.HPBW).orElseThrow()),
                0.1 * degrees);
    }

    @ParameterizedTest
    @CsvSource({"choke_setback=-9mm, 209", "rim=round, 200"})
    void aRingAheadOfTheApertureCountsInTheLength(String setting, double length) {
        Geometry horn = example("super-ve4ma", "full-wave", "feed_length=200mm " + setting)
                .geometry();
        assertEquals(
                length,
                1e3 * ((GeometryFigure) StandardFigures.LENGTH).ofGeometry(horn).orElseThrow(),
                1e-9);
    }
}
