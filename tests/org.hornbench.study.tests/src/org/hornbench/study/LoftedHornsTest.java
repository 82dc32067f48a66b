package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.GeometryFigure;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solver;
import org.hornbench.horn.StandardFigures;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.Walls;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoftedHornsTest {
    private static Design corrugated() {
        return Fixtures.design("examples/pyramidal-corrugated.horn.toml").withText("slot_direction", "normal");
    }

    private static Design design(String type, String settings) {
        HornType found = Fixtures.catalog().hornType(type);
        Design design = Design.automatic("Test", found, Values.of(found.parameters()), Fixtures.catalog());
        for (String setting : settings.split(" ")) {
            design = design.withText(setting.split("=")[0], setting.split("=")[1]);
        }
        return design.withFrequenciesHz(List.of(10e9));
    }

    @ParameterizedTest
    @CsvSource({"four, 10in", "two, 10in", "four, 7in", "two, 7in"})
    void normalSlotsStandAtRightAnglesToTheTopWallAndKeepTheirDepth(String walls, String height) {
        Geometry horn = corrugated()
                .withText("corrugated_walls", walls)
                .withText("aperture_height", height)
                .geometry();
        List<WallPoint> top = horn.outline();
        List<WallPoint> side = horn.hPlaneOutline();
        WallPoint rim = horn.wall().getLast();
        WallPoint sideRim = horn.hPlaneWall().getLast();
        int slots = 0;
        for (int i = 2; top.get(i).zM() < rim.zM(); i += 4, slots++) {
            WallPoint mouth = top.get(i);
            WallPoint floor = top.get(i + 1);
            assertEquals(0, mouth.distanceTo(top.get(1), rim), 1e-12);
            assertEquals(0.0339, mouth.distanceTo(floor), 1e-12);
            assertEquals(0.0339, floor.distanceTo(top.get(1), rim), 1e-12);
            assertEquals(0.0096, top.get(i + 3).zM() - mouth.zM(), 1e-12);
            if (walls.equals("two")) {
                assertEquals(0, side.get(i + 1).distanceTo(side.get(1), sideRim), 1e-12);
            } else {
                assertEquals(0.0339, side.get(i).distanceTo(side.get(i + 1)), 1e-12);
            }
        }
        assertEquals(14, slots);
        assertEquals(Set.of(Feature.RECTANGULAR_WALLS, Feature.UNDERCUT), horn.features());
        assertEquals(
                0.002, ((GeometryFigure) StandardFigures.TOOTH).ofGeometry(horn).orElseThrow(), 1e-9);
        assertEquals(
                0.0096, ((GeometryFigure) StandardFigures.SLOT).ofGeometry(horn).orElseThrow(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode-matching", "gtd"})
    void theApproximateSolversTakeAPlainWallAndRefuseTheRest(String id) {
        Solver solver = Fixtures.catalog().solver(id);
        Design pyramid = design(
                "pyramidal-smooth",
                "feed_guide=WR90 feed_length=20mm aperture_width=60mm aperture_height=45mm flare_length=70mm");
        var lofted = new Loft(List.of(
                rectangle(-40, 0, 0),
                rectangle(-40, 22.86, 10.16),
                rectangle(20, 22.86, 10.16),
                rectangle(90, 60, 45),
                rectangle(90, 64, 49),
                rectangle(-42, 27, 14),
                rectangle(-42, 0, 0)));
        Problem problem = pyramid.withSolver(solver).problem(1);
        Complex expected =
                solver.solve(problem, Progress.NONE).getFirst().reflection().s11();
        Complex found = solver.solve(
                        new Problem(lofted, problem.metal(), problem.frequenciesHz(), problem.settings(), 1),
                        Progress.NONE)
                .getFirst()
                .reflection()
                .s11();
        assertEquals(0, expected.subtract(found).abs(), 1e-9);
        for (Design refused : List.of(corrugated(), Fixtures.design("examples/elliptical.horn.toml"))) {
            assertTrue(assertThrows(
                            InputException.class,
                            () -> refused.withSolver(solver).problem(1))
                    .getMessage()
                    .contains("cannot represent"));
        }
    }

    @Test
    void normalSlotsThatAreTooLargeAreRefusedForTheirSize() {
        Design huge = corrugated().withFrequenciesHz(List.of(200e9));
        String message = assertThrows(
                        InputException.class, () -> Simulation.run(huge, BeamOptions.DEFAULTS, 1, Progress.NONE))
                .getMessage();
        assertTrue(message.contains("too large"), message);
    }

    private static CrossSection rectangle(double zMm, double widthMm, double heightMm) {
        return new CrossSection(Shape.RECTANGLE, zMm / 1e3, widthMm / 1e3, heightMm / 1e3);
    }

    @Test
    void theRimFollowsItsShape() {
        Geometry ellipse = Fixtures.design("examples/elliptical.horn.toml").geometry();
        double r = ellipse.rimM(0.6);
        assertEquals(1, Math.hypot(r * Math.cos(0.6) / 0.028, r * Math.sin(0.6) / 0.035), 1e-12);
        assertEquals(0.035, ellipse.farthestRimM(), 1e-12);
        Loft diamond = Loft.around(
                List.of(
                        new CrossSection(Shape.DIAMOND, 0, 0.02, 0.02),
                        new CrossSection(Shape.DIAMOND, 0.1, 0.08, 0.08)),
                0.001);
        assertEquals(0.04 / Math.sqrt(2), diamond.rimM(Math.PI / 4), 1e-12);
        assertEquals(
                Physics.LIGHT_SPEED / (0.02 * Math.sqrt(2)),
                diamond.feedMode().orElseThrow().cutoffHz(),
                1);
        assertEquals(Set.of(Feature.SURFACE), diamond.features());
    }

    /** The last number is how many sections the outside needs. Walls of two slopes once left a sliver at each bend. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pyramidal-smooth     | aperture_width=110mm aperture_height=80mm flare_length=100mm | 3
            pyramidal-smooth     | aperture_width=22.86mm aperture_height=90mm flare_half_angle=20deg | 3
            pyramidal-smooth     | aperture_width=120mm aperture_height=10.16mm flare_half_angle=40deg | 3
            pyramidal-dual-mode  | step_inner_width=28mm step_outer_width=36mm aperture_width=82mm flare_length=0.1m | 5
            pyramidal-corrugated | aperture_width=99mm flare_length=90mm slot_depth=11mm pitch=4mm tooth_width=1mm | 6
            pyramidal-corrugated | aperture_width=99mm flare_length=90mm slot_depth=11mm pitch=4mm tooth_width=1mm \
            corrugated_walls=two slot_direction=normal | 6
            pyramidal-corrugated | aperture_width=22.86mm aperture_height=80mm flare_length=90mm slot_depth=11mm \
            pitch=4mm tooth_width=1mm | 5
            elliptical           | transition_length=40mm aperture_width=90mm aperture_height=50mm flare_length=40mm | 4
            """)
    void theOutsideKeepsItsDistanceWithFewSections(String type, String settings, int most) {
        Geometry horn = design(type, settings + " feed_guide=WR90 feed_length=20mm wall_thickness=2mm")
                .geometry();
        int rim = horn.outline().indexOf(horn.wall().getLast());
        for (List<WallPoint> outline : List.of(horn.outline(), horn.hPlaneOutline())) {
            List<WallPoint> outer = outline.subList(rim + 1, outline.size()).reversed();
            assertTrue(outer.size() <= most, outer.toString());
            for (int i = 1; i < outer.size(); i++) {
                double lengthM = outer.get(i).zM() - outer.get(i - 1).zM();
                assertTrue(lengthM == 0 || lengthM > 0.001, outer.toString());
                for (WallPoint inner : outline.subList(0, rim + 1)) {
                    assertTrue(inner.rM() < Walls.at(outer, inner.zM(), false));
                    assertTrue(inner.distanceTo(outer.get(i - 1), outer.get(i)) > 0.0015, inner + " in " + outer);
                }
            }
        }
    }
}
