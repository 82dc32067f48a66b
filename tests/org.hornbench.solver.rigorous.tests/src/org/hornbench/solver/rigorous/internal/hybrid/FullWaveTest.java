package org.hornbench.solver.rigorous.internal.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.CircularMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.CircularProfile;
import org.hornbench.horn.ContourList;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.numerics.Bessel;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FullWaveTest {
    private static final String FOLDER = "tests/reference-horns/";

    private static Solution solve(Geometry horn, double hertz, int threads, String tolerance) {
        var solver = new FullWave();
        return solver.solve(
                        new Problem(
                                horn,
                                Metal.ALUMINIUM,
                                List.of(hertz),
                                Values.of(solver.parameters()).withText("tolerance", tolerance),
                                threads),
                        Progress.NONE)
                .getFirst();
    }

    private static Solution solve(Geometry horn, double hertz) {
        return solve(horn, hertz, 1, "0.003");
    }

    private static double distance(Solution a, Solution b) {
        return a.reflection().s11().subtract(b.reflection().s11()).abs();
    }

    private static Geometry contour(double... millimetres) {
        var type = new ContourList();
        return type.build(Values.of(type.parameters())
                .with(
                        ContourList.POINTS,
                        IntStream.range(0, millimetres.length / 2)
                                .mapToObj(i -> List.of(millimetres[2 * i] / 1e3, millimetres[2 * i + 1] / 1e3))
                                .toList()));
    }

    @Test
    void theCorrugatedExampleHasTheReferencesSlots() {
        assertEquals(
                0,
                solve(Fixtures.design("examples/conical-corrugated.horn.toml").geometry(), 3.8e9)
                        .reflection()
                        .s11()
                        .subtract(new Complex(-0.01783, -0.03801))
                        .abs(),
                0.003);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "conical-smooth wall_thickness=0.05mm",
                "conical-smooth rim=round",
                "conical-smooth rim=knife",
                "conical-smooth feed_length=0mm",
                "conical-smooth chokes=2 choke_depth=20mm",
                "conical-smooth flare_length=10mm",
                "conical-smooth feed_radius=23.2mm",
                "conical-smooth feed_radius=75mm",
                "conical-corrugated slot_direction=axial slot_depth=20mm pitch=20mm",
                "conical-corrugated tooth_width=0.1mm pitch=25mm",
                "profile"
            })
    void hardShapesConservePowerAndMatchAFinerSolution(String changes) {
        String[] words = changes.split(" ");
        Design design = Fixtures.design("examples/" + words[0] + ".horn.toml");
        for (int i = 1; i < words.length; i++) {
            design = design.withText(words[i].split("=")[0], words[i].split("=")[1]);
        }
        Solution usual = solve(design.geometry(), 3.8e9);
        Solution fine = solve(design.geometry(), 3.8e9, 2, "1e-4");
        assertTrue(usual.diagnostics().convergence().orElseThrow().converged());
        assertEquals(1, usual.diagnostics().powerBalance().orElseThrow(), 5e-4);
        assertEquals(0, distance(usual, fine), 4e-4);
        assertEquals(1, usual.ohmicLossDb().orElseThrow() / fine.ohmicLossDb().orElseThrow(), 0.05);
    }

    // Below, the first feed is 8 mm long and the others hold whole half waves, or carry TM11 and TE12 too.
    @ParameterizedTest
    @CsvSource({"3.8e9, 8", "3.8e9, 69.94", "3.8e9, 139.88", "6.5293e9, 30", "9.5e9, 20"})
    void whereTheShortStandsDoesNotMatter(double hertz, double behind) {
        DoubleFunction<Solution> at =
                z -> solve(contour(-z, 0, -z, 28, 0, 28, 60, 50, 60, 54, -150, 54, -150, 0), hertz);
        assertEquals(0, distance(at.apply(behind), at.apply(100)), 1e-3);
    }

    @Test
    void aHornScaledToAnotherBandOrListedBackwardOrSolvedOnTwoThreadsIsTheSame() {
        double[] points = {-50, 0, -50, 28, 20, 28, 90, 60, 90, 63, -53, 31, -53, 0};
        Solution usual = solve(contour(points), 3.8e9);
        assertEquals(
                0,
                distance(
                        usual,
                        solve(contour(Arrays.stream(points).map(mm -> mm / 50).toArray()), 190e9)),
                1e-6);
        assertEquals(
                0,
                distance(
                        usual,
                        solve(
                                contour(IntStream.range(0, 14)
                                        .mapToDouble(i -> points[12 - i + 2 * (i % 2)])
                                        .toArray()),
                                3.8e9)));
        assertEquals(0, distance(usual, solve(contour(points), 3.8e9, 2, "0.003")));
    }

    @Test
    void aLongGuideLosesWhatTheClosedFormSaysAndCarriesItsMode() {
        DoubleFunction<Geometry> horn = feed ->
                CircularProfile.from(0.028).cylinder(feed).cone(0.3, 0.12).build();
        CircularMode mode = CircularMode.fundamental(0.028);
        double length = 3 * mode.guideWavelengthM(3.8e9);
        Solution longer = solve(horn.apply(0.05 + length), 3.8e9);
        double returned = Math.pow(longer.reflection().s11().abs(), 2);
        double expected =
                20 / Math.log(10) * mode.attenuation(3.8e9, Metal.ALUMINIUM) * length * (1 + returned) / (1 - returned);
        assertEquals(
                1,
                (longer.ohmicLossDb().orElseThrow()
                                - solve(horn.apply(0.05), 3.8e9).ohmicLossDb().orElseThrow())
                        / expected,
                0.01);
        FieldMap map = longer.fieldMap(Progress.NONE).orElseThrow();
        double onAxis = mode.root()
                / (0.028 * Bessel.j(1, mode.root()))
                / Math.sqrt(2
                        * Math.PI
                        * (Math.pow(mode.root(), 2) - 1)
                        * mode.phaseConstant(3.8e9)
                        / Physics.wavenumber(3.8e9));
        assertEquals(
                1,
                Arrays.stream(map.hPlane()[0])
                                .limit((long) (length / map.cellM()))
                                .average()
                                .orElseThrow()
                        / onAxis,
                0.02);
    }

    @Test
    void aProblemTooLargeForMemoryIsRefusedWithItsSize() {
        String problem = assertThrows(
                        InputException.class,
                        () -> solve(
                                Fixtures.design(FOLDER + "corrugated_contour.csv")
                                        .geometry(),
                                3.8e11))
                .problem();
        assertTrue(problem.matches("The problem is too large for memory: .* GB for \\d+ unknowns.*"), problem);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-50,5;-50,28;90,28;90,31;-53,31;-53,0|:2: The contour does not begin on the axis",
                "-50,0;-50,28;90,28;90,31;-53,31|:6: The contour does not end on the axis",
                "-50,0;-50,28;90,28;90,31;40,20;-53,31;-53,0|:6: The contour crosses",
                "-50,0;-50,28;90,28;-53,28;-53,0|:5: The contour crosses or touches",
                "-50,0;-50,28;90,40;90,43;-53,31;-53,0|:4: The contour has no feed",
                "5,0;5,28;90,28;90,31;2,31;2,0|:2: The contour has no feed",
                "30,0;30,28;-30,28;-30,0|The contour has no feed"
            })
    void aBadContourNamesItsLine(String rows, String message, @TempDir Path folder) {
        Path file = Fixtures.write(folder, "c.csv", "z_mm,r_mm\n" + rows.replace(';', '\n'));
        String said = String.valueOf(assertThrows(
                        InputException.class, () -> DesignFile.read(file, ReadOptions.DEFAULTS, Fixtures.catalog()))
                .getMessage());
        assertTrue(said.contains(message), said);
    }

    @Test
    void theOtherSolversRefuseSlopingSlotsOrSayHowTheyTakeThem() {
        Solver modes = Fixtures.catalog().solver("mode-matching");
        Function<String, Simulation> run = file -> Simulation.run(
                Fixtures.design(file).withSolver(modes).withFrequenciesHz(List.of(3.8e9)),
                BeamOptions.DEFAULTS,
                1,
                Progress.NONE);
        assertTrue(assertThrows(InputException.class, () -> run.apply(FOLDER + "corrugated_normal_slots_contour.csv"))
                .problem()
                .contains("cannot represent"));
        assertTrue(run.apply("examples/conical-corrugated.horn.toml").warnings().stream()
                .anyMatch(warning -> warning.contains("takes them as radial")));
        assertEquals(
                0,
                distance(
                        run.apply(FOLDER + "corrugated_contour.csv").middle().solution(),
                        run.apply(FOLDER + "corrugated_sections.csv").middle().solution()),
                1e-9);
    }
}
