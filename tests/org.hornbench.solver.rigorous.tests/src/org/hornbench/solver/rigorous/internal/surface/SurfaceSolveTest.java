package org.hornbench.solver.rigorous.internal.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.guide.RectangularMode;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.CrossSection;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Problem;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Surface;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.Radiator;
import org.hornbench.solver.rigorous.internal.FineSteps;
import org.hornbench.solver.rigorous.internal.Settling;
import org.hornbench.solver.rigorous.internal.hybrid.FullWave;
import org.hornbench.solver.rigorous.internal.mesh.Faces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceSolveTest {
    /** Insides on WR90, as z, width and height; then the wall's thickness, and the frequency. */
    static Stream<Arguments> hardShapes() {
        return Stream.of(
                Arguments.of("E-plane sectoral, of foil", new double[] {5, 22.86, 10.16, 45, 22.86, 40}, 0.05, 10e9),
                Arguments.of(
                        "H-plane sectoral, near cut-off", new double[] {20, 22.86, 10.16, 50, 55, 10.16}, 1, 6.7e9),
                Arguments.of(
                        "steps in one plane each",
                        new double[] {5, 22.86, 10.16, 5, 22.86, 18, 14, 22.86, 18, 14, 30, 18, 24, 34, 24},
                        1,
                        10e9),
                Arguments.of(
                        "a step up one way and down the other",
                        new double[] {5, 22.86, 10.16, 5, 28, 8, 25, 34, 22},
                        2,
                        9e9),
                Arguments.of(
                        "a thin iris",
                        new double[] {9, 22.86, 10.16, 9, 18, 8, 9.1, 18, 8, 9.1, 22.86, 10.16, 25, 32, 22},
                        1,
                        10e9),
                Arguments.of(
                        "thin teeth on two walls",
                        new double[] {
                            5, 22.86, 10.16, 15, 26, 20, 15, 26, 34, 19, 26, 34, 19, 26, 21, 19.2, 26, 21, 19.2, 26, 35,
                            23, 26, 35, 23, 26, 22, 23.2, 26, 22
                        },
                        1,
                        10e9));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void hardShapes(String name, double[] inside, double wallMm, double hertz) {
        Loft horn = Loft.around(
                Solids.sections(
                        Shape.RECTANGLE,
                        DoubleStream.concat(DoubleStream.of(0, 22.86, 10.16), Arrays.stream(inside))
                                .toArray()),
                wallMm / 1e3);
        Solution usual = Solids.solve(horn, hertz);
        Solution fine = Solids.solve(horn, hertz, "tolerance", "1.5e-4");

        assertTrue(usual.diagnostics().convergence().orElseThrow().converged());
        assertTrue(fine.diagnostics().discretisation().get("unknowns")
                > usual.diagnostics().discretisation().get("unknowns"));
        assertEquals(1, usual.diagnostics().powerBalance().orElseThrow(), 2e-4);
        assertEquals(0, Solids.distance(usual, fine), 0.002);
        Solids.assertSameBeam(fine, usual, 0.02, 0.1);
        assertEquals(1, usual.ohmicLossDb().orElseThrow() / fine.ohmicLossDb().orElseThrow(), 0.05);
    }

    @Test
    void aSquareHornFedAlongItsDiagonalReflectsAsItDoesUpright() {
        double[] upright = {0, 20, 20, 10, 20, 20, 40, 40, 40, 40, 42, 42, 10, 22, 22, 0, 22, 22};
        double[] turned = IntStream.range(0, upright.length)
                .mapToDouble(i -> upright[i] * (i % 3 == 0 ? 1 : Math.sqrt(2)))
                .toArray();
        // The whole bodies are given, since an open feed would be closed at different depths.
        Solution square = Solids.solve(closed(Shape.RECTANGLE, upright), 10e9);
        Solution diamond = Solids.solve(closed(Shape.DIAMOND, turned), 10e9);

        assertEquals(0, Solids.distance(square, diamond), 0.001);
        assertEquals(
                Solids.beam(square).get(BeamFigure.DIRECTIVITY).orElseThrow(),
                Solids.beam(diamond).get(BeamFigure.DIRECTIVITY).orElseThrow(),
                0.01);
        assertEquals(
                1, diamond.ohmicLossDb().orElseThrow() / square.ohmicLossDb().orElseThrow(), 0.03);
        assertEquals(
                Symmetry.QUARTER_TURN, square.farField().orElseThrow().info().symmetry());
    }

    private static Loft closed(Shape shape, double[] open) {
        List<CrossSection> sections = new ArrayList<>(Solids.sections(shape, open));
        sections.set(0, sections.getFirst().at(-0.02));
        sections.set(sections.size() - 1, sections.getLast().at(-0.021));
        sections.addFirst(new CrossSection(shape, -0.02, 0, 0));
        sections.add(new CrossSection(shape, -0.021, 0, 0));
        return new Loft(sections);
    }

    // The port lies behind z = 0 on the short feed, and before it on the long one.
    @Test
    void aLongerFeedTurnsS11AndLosesAndCarriesWhatItsModeDoes() {
        RectangularMode mode = RectangularMode.fundamental(0.02286, 0.01016);
        double lengthM = 1.5 * mode.guideWavelengthM(10e9);
        Solution near = Solids.solve(Solids.pyramid(2, 1), 10e9);
        Solution far = Solids.solve(Solids.pyramid(2 + 1e3 * lengthM, 1), 10e9);

        assertEquals(0, Solids.distance(near, far), 0.001);
        double returned = Math.pow(far.reflection().s11().abs(), 2);
        double expectedDb =
                20 / Math.log(10) * mode.attenuation(10e9, Metal.ALUMINIUM) * lengthM * (1 + returned) / (1 - returned);
        assertEquals(1, (far.ohmicLossDb().orElseThrow() - near.ohmicLossDb().orElseThrow()) / expectedDb, 0.02);
        assertEquals(Symmetry.MIRROR, far.farField().orElseThrow().info().symmetry());

        FieldMap map = far.fieldMap(Progress.NONE).orElseThrow();
        double beta = mode.phaseConstant(10e9);
        double peak = Math.sqrt(2 * Physics.wavenumber(10e9) / (beta * 0.02286 * 0.01016));
        for (int column = 0; (column + 1) * map.cellM() < lengthM - 0.008; column++) { // on past the port
            Complex turn = new Complex(0, beta * (column + 0.5) * map.cellM()).exp();
            Complex onAxis =
                    turn.conjugate().add(far.reflection().s11().multiply(turn)).multiply(peak);
            for (int row = 0; (row + 0.5) * map.cellM() < 0.01143; row++) {
                Complex expected = onAxis.multiply(Math.cos(Math.PI * (row + 0.5) * map.cellM() / 0.02286));
                assertEquals(
                        0,
                        map.phasors()
                                .orElseThrow()
                                .hPlane()[row][column]
                                .subtract(expected)
                                .abs(),
                        0.01 * peak);
            }
        }
        assertTrue(Double.isNaN(map.ePlane()[(int) (0.0056 / map.cellM())][3]));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 7})
    void theApertureOfAnOpenGuideHoldsTheIncidentMode(double chokeMm) {
        Solution guide = Solids.solve(
                Solids.rectangular(
                        0,
                        22.86,
                        10.16,
                        30,
                        22.86,
                        10.16,
                        30,
                        25.4,
                        12.7,
                        30 - chokeMm,
                        25.4,
                        12.7,
                        30 - chokeMm,
                        31,
                        18,
                        30,
                        31,
                        18,
                        30,
                        33,
                        20,
                        0,
                        33,
                        20),
                10e9);

        Complex expected = new Complex(
                        0, -0.03 * RectangularMode.fundamental(0.02286, 0.01016).phaseConstant(10e9))
                .exp();
        assertEquals(1, guide.apertureModes().size());
        assertEquals(
                0,
                guide.apertureModes().getFirst().amplitude().subtract(expected).abs(),
                0.005);
    }

    // The block's hollow resonates several times in this band.
    @Test
    void aSweepThroughResonancesOfTheMetalIsSmoothAndGivesWhatSingleRunsDo() {
        Loft block =
                Solids.rectangular(-20, 0, 0, -20, 22.86, 10.16, 10, 22.86, 10.16, 10, 60, 50, -50, 60, 50, -50, 0, 0);
        List<Double> band =
                IntStream.range(0, 201).mapToObj(i -> 8.4e9 + 4e6 * i).toList();
        List<Solution> sweep = Solids.sweep(block, band, 2);

        for (int i = 1; i < band.size(); i++) {
            assertEquals(
                    1,
                    sweep.get(i).ohmicLossDb().orElseThrow()
                            / sweep.get(i - 1).ohmicLossDb().orElseThrow(),
                    0.004);
            assertEquals(1, sweep.get(i).diagnostics().powerBalance().orElseThrow(), 2e-4);
        }
        List<Solution> fitted = sweep.stream()
                .filter(each -> each.diagnostics().assumptions().contains(Settling.INTERPOLATED))
                .toList();
        assertTrue(fitted.size() > 160);
        for (Solution each : List.of(fitted.get(7), fitted.get(90), fitted.get(150))) {
            Solution alone = Solids.solve(block, each.reflection().frequencyHz());
            assertEquals(0, Solids.distance(each, alone), 1e-4);
            Solids.assertSameBeam(alone, each, 0.002, 0.01);
        }
    }

    @Test
    void neitherThreadsNorScaleChangeTheResult() {
        List<Double> three = List.of(9.5e9, 9.6e9, 9.7e9);
        List<Solution> one = Solids.sweep(Solids.pyramid(10, 1), three, 1);
        List<Solution> two = Solids.sweep(Solids.pyramid(10, 1), three, 2);
        var small = new Loft(Solids.pyramid(10, 1).sections().stream()
                .map(each -> new CrossSection(each.shape(), each.zM() / 50, each.widthM() / 50, each.heightM() / 50))
                .toList());

        IntStream.range(0, 3).forEach(i -> assertEquals(0, Solids.distance(one.get(i), two.get(i))));
        assertEquals(0, Solids.distance(one.getFirst(), Solids.solve(small, 50 * 9.5e9)), 1e-4);
    }

    @Test
    void aFineStaircaseIsTakenForItsSlopeAndSaysSo() {
        var walls = RectangularProfile.from(0.02286, 0.01016).guide(0.01);
        for (int i = 0; i < 100; i++) {
            walls.step(0.02286 + 0.0002 * (i + 0.5), 0.01016 + 0.0002 * (i + 0.5))
                    .guide(0.0004);
        }
        Solution steps = Solids.solve(walls.build(), 10e9);
        Solution slope = Solids.solve(
                RectangularProfile.from(0.02286, 0.01016)
                        .guide(0.01)
                        .taper(0.04, 0.04276, 0.03006)
                        .build(),
                10e9);

        assertTrue(steps.diagnostics().warnings().contains(FineSteps.RECTANGULAR));
        assertFalse(slope.diagnostics().warnings().contains(FineSteps.RECTANGULAR));
        assertEquals(0, Solids.distance(steps, slope), 0.01);
    }

    @ParameterizedTest
    @ValueSource(doubles = {500e9, 1e14})
    void aProblemThatCannotFitIsRefusedWithItsSize(double hertz) {
        Problem problem = Solids.problem(Solids.pyramid(10, 1), List.of(10e9, hertz), 1);

        assertTrue(assertThrows(InputException.class, () -> new FullWave().estimate(problem))
                .getMessage()
                .matches("(?s).* GB for \\d+ unknowns.*"));
        assertThrows(InputException.class, () -> new FullWave().solve(problem, Progress.NONE));
    }

    @Test
    void aProbeSeesNoFieldWithinTheHornOrCloseToIt() {
        Radiator field = Solids.solve(Solids.pyramid(60, 1), 10e9).radiator().orElseThrow();

        for (double[] blocked :
                new double[][] {{0, 0, -0.075}, {0, 0.002, -0.034}, {-0.004, 0.006, -0.01}, {0.007, 0, -0.06}}) {
            assertEquals(0, field.electricField(blocked[0], blocked[1], blocked[2])[0].abs());
        }
        for (double[] free : new double[][] {{0, 0, 0.004}, {0.012, 0, -0.06}, {0, 0, -0.15}}) {
            assertTrue(field.electricField(free[0], free[1], free[2])[0].abs() > 0.01);
        }
    }

    @Test
    void aWallOfAMicronIsAsOneOfTen() {
        assertEquals(
                0,
                Solids.distance(
                        Solids.solve(Solids.pyramid(10, 0.001), 10e9), Solids.solve(Solids.pyramid(10, 0.01), 10e9)),
                0.003);
    }

    @Test
    void metalThatCrossesItselfGivesNoResult() {
        Loft crossed = Solids.rectangular(
                0, 22.86, 10.16, 10, 22.86, 10.16, 30, 36, 26, 30, 38, 28, 20, 24, 12, 10, 26, 14, 0, 26, 14);

        assertThrows(InputException.class, () -> Solids.solve(crossed, 8e9));
    }

    @Test
    void aSurfaceWithAHoleIsRefusedWithItsPlace() {
        List<Surface.Face> faces =
                new ArrayList<>(Surface.lofted(Solids.pyramid(10, 1).sections()).faces());
        faces.removeLast();

        assertTrue(assertThrows(InputException.class, () -> new Faces(faces))
                .getMessage()
                .contains("z = -41.82 mm"));
    }

    @Test
    void workStopsWhenItIsCancelledAndOtherwiseEndsItsProgress() {
        Problem problem = Solids.problem(Solids.pyramid(10, 1), List.of(10e9), 2);
        List<Integer> left = new ArrayList<>();
        new FullWave().solve(problem, new Progress() {
            @Override
            public void report(String task, int done, int total) {
                left.add(total - done);
            }

            @Override
            public boolean isCancelled() {
                return false;
            }
        });
        var asked = new AtomicInteger();

        assertEquals(left.stream().sorted(Comparator.reverseOrder()).toList(), left);
        assertEquals(0, left.getLast());
        assertThrows(
                CancellationException.class,
                () -> new FullWave().solve(problem, Progress.cancelledBy(() -> asked.incrementAndGet() > 80)));
    }
}
