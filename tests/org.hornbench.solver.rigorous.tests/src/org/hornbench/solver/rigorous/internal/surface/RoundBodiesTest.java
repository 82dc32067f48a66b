package org.hornbench.solver.rigorous.internal.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Contour;
import org.hornbench.horn.CrossSection.Shape;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Loft;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Surface;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.numerics.ComplexMatrix;
import org.hornbench.solver.rigorous.internal.Mie;
import org.hornbench.solver.rigorous.internal.mesh.Element;
import org.hornbench.solver.rigorous.internal.mesh.Faces;
import org.hornbench.solver.rigorous.internal.mesh.MeshPlan;
import org.hornbench.solver.rigorous.internal.mesh.SurfaceMesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Round bodies have independent solutions: Mie's series, and the solver for bodies of revolution. */
class RoundBodiesTest {
    private static final double[] DUAL_MODE = {0, 28, 30, 28, 70, 38, 70, 49, 190, 72, 190, 76, 66, 53, 26, 32, 0, 32};

    // A cube's faces, blown up onto the sphere.
    private static List<Surface.Face> sphere() {
        List<Surface.Patch> cube = List.of(
                (u, v) -> new Surface.Point(side(u), side(v), 1),
                (u, v) -> new Surface.Point(side(u), side(v), -1),
                (u, v) -> new Surface.Point(1, side(u), side(v)),
                (u, v) -> new Surface.Point(1, side(u), -side(v)),
                (u, v) -> new Surface.Point(side(v), 1, side(u)),
                (u, v) -> new Surface.Point(side(v), 1, -side(u)));
        var centre = new Surface.Point(0, 0, 0);
        return cube.stream()
                .map(flat -> new Surface.Face(
                        Surface.Part.INSIDE,
                        (u, v) -> centre.toward(flat.at(u, v), 1 / centre.distanceTo(flat.at(u, v)))))
                .toList();
    }

    private static double side(double share) {
        return Math.tan(Math.PI / 4 * share);
    }

    // The second size is the sphere's first resonance.
    @ParameterizedTest
    @ValueSource(doubles = {1, 2.7437, 8})
    void aConductingSphereScattersAsMiesSeriesSays(double ka) {
        SurfaceMesh mesh = new MeshPlan(new Faces(sphere()), ka, 0).mesh(1);
        var system = new SymmetricSystem(mesh.unknowns(), mesh.coarseUnknowns, 2);
        SurfaceMatrix.fill(mesh, new NearWeights(mesh, 2, Progress.NONE), ka, system, 2, Progress.NONE);
        var known = new ComplexMatrix(mesh.unknowns(), 1);
        for (Element element : mesh.elements) {
            double[][] wave = Arrays.stream(element.places[2])
                    .mapToObj(z -> new double[] {Math.cos(ka * z), -Math.sin(ka * z)})
                    .toArray(double[][]::new);
            double[][] sums = new double[element.unknowns.length][2];
            new Projection(mesh.elements, 2).addCurrents(element, 0, wave, 0, sums, 2);
            for (int i = 0; i < sums.length; i++) {
                if (element.unknowns[i] >= 0) {
                    known.add(element.unknowns[i], 0, element.signs[i] * sums[i][0], element.signs[i] * sums[i][1]);
                }
            }
        }
        double[] currents = system.solve(known, 2, Progress.NONE).whole().data();
        double[][] moments = new double[8][mesh.nodes()];
        IntStream.range(0, mesh.elements.size())
                .forEach(i -> mesh.elements.get(i).addMoments(currents, moments, mesh.firstNode(i)));

        Pattern far = new FarSeries(mesh.places(0, mesh.elements.size()), moments, new double[4][0], ka, 1)
                .sample(PrincipalPlanes.predicted(1, Symmetry.MIRROR), 0, 1);

        for (int plane = 0; plane < 2; plane++) {
            Cut cut = far.cutAt(plane * Math.PI / 2).orElseThrow();
            for (int i = 0; i < cut.size(); i += 18) {
                Complex miss =
                        new Complex(cut.re(i, 0), cut.im(i, 0)).subtract(Mie.farField(ka, cut.thetaRad(i), plane));
                assertEquals(0, miss.abs() / Mie.farField(ka, 0, 0).abs(), 1e-4);
            }
        }
    }

    private static Loft inSpace(double[] zr) {
        return new Loft(Solids.sections(
                Shape.ELLIPSE,
                IntStream.range(0, zr.length / 2)
                        .mapToObj(i -> DoubleStream.of(zr[2 * i], 2 * zr[2 * i + 1], 2 * zr[2 * i + 1]))
                        .flatMapToDouble(row -> row)
                        .toArray()));
    }

    private static Geometry ofRevolution(double[] zr) {
        List<WallPoint> open = IntStream.range(0, zr.length / 2)
                .mapToObj(i -> new WallPoint(zr[2 * i] / 1e3, zr[2 * i + 1] / 1e3))
                .toList();
        double feedM = open.getFirst().rM();
        double shortM = -100.0 / 28 * feedM;
        double backM = shortM - (open.getLast().rM() - feedM);
        return new Contour(Stream.of(
                        List.of(new WallPoint(shortM, 0), new WallPoint(shortM, feedM)),
                        open.subList(1, open.size() - 1),
                        List.of(new WallPoint(backM, open.getLast().rM()), new WallPoint(backM, 0)))
                .flatMap(List::stream)
                .toList());
    }

    @Test
    void aDualModeConeAndItsFieldsAreThoseOfTheBodyOfRevolution() {
        Solution expected = Solids.solve(ofRevolution(DUAL_MODE), 3.8e9, "tolerance", "1e-4");
        Solution found = Solids.solve(inSpace(DUAL_MODE), 3.8e9);

        assertAgree(expected, found, 0.01);
        assertEquals(
                Solids.beam(expected).get(BeamFigure.AXIAL_RATIO).orElseThrow(),
                Solids.beam(found).get(BeamFigure.AXIAL_RATIO).orElseThrow(),
                0.1);
        for (double[] point : new double[][] {{0, 0, 0.3}, {0.05, 0.04, 0.02}, {-0.1, 0.08, -0.05}}) {
            Complex[] a = expected.radiator().orElseThrow().electricField(point[0], point[1], point[2]);
            Complex[] b = found.radiator().orElseThrow().electricField(point[0], point[1], point[2]);
            IntStream.range(0, 3)
                    .forEach(c -> assertEquals(0, a[c].subtract(b[c]).abs(), 0.01 * a[0].abs()));
        }
        DoubleFunction<Complex> aperture = expected.apertureField(0.5).orElseThrow();
        DoubleFunction<Complex> same = found.apertureField(0.5).orElseThrow();
        DoubleStream.of(0, 0.03, 0.065)
                .forEach(r -> assertEquals(
                        0,
                        aperture.apply(r).subtract(same.apply(r)).abs(),
                        0.005 * aperture.apply(0).abs()));
    }

    // The feed also carries TM11 and TE31. Much of its tiny loss is at the rim, where the current is infinite.
    @Test
    void soIsAnOvermodedGuideWithAThinWall() {
        double[] guide = {0, 28, 40, 28, 40, 28.5, 0, 28.5};
        Solution found = Solids.solve(inSpace(guide), 7.5e9);

        assertAgree(Solids.solve(ofRevolution(guide), 7.5e9, "tolerance", "1e-4"), found, 0.1);
        assertTrue(found.diagnostics().warnings().getFirst().contains("also carries TM11"));
    }

    private static void assertAgree(Solution expected, Solution found, double ofLoss) {

        assertTrue(found.diagnostics().discretisation().get("unknowns")
                > expected.diagnostics().discretisation().get("unknowns"));
        assertEquals(0, Solids.distance(expected, found), 0.0005);
        Solids.assertSameBeam(expected, found, 0.005, 0.03);
        assertEquals(
                Solids.beam(expected).twiceBeamwidth().orElseThrow().total().orElseThrow(),
                Solids.beam(found).twiceBeamwidth().orElseThrow().total().orElseThrow(),
                0.0003);
        assertEquals(
                1, found.ohmicLossDb().orElseThrow() / expected.ohmicLossDb().orElseThrow(), ofLoss);
    }
}
