package org.hornbench.solver.gtd.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.special.Gamma;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Problem;
import org.hornbench.horn.WallPoint;
import org.hornbench.horn.field.Ray;
import org.hornbench.study.Phasing;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GtdTest {
    private static final double HERTZ = 3.75e9;

    private static Design design(String file, String solver) {
        return Fixtures.design(file)
                .withSolver(Fixtures.catalog().solver(solver))
                .withFrequenciesHz(List.of(HERTZ));
    }

    private static Prediction predict(Design design) {
        return Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE).middle();
    }

    // Marcuvitz, Waveguide Handbook, section 4.6: exp(−πx), from a plane that lies beyond the end.
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.45, 0.6, 0.75})
    void anOpenParallelPlateGuideHasItsExactReflection(double x) {
        var plates = new PlaneProblem(
                WallProfile.of(List.of(new WallPoint(0, x / 2), new WallPoint(1, x / 2))),
                false,
                new Medium(z -> 2 * Math.PI, 0, 1),
                Optional.empty());
        double beyond = x * Math.log(2 * Math.E / (Math.exp(Gamma.GAMMA) * x))
                - IntStream.range(1, 1000)
                        .mapToDouble(n -> Math.asin(x / n) - x / n)
                        .sum();
        Complex exact = ComplexUtils.polar2Complex(Math.exp(-Math.PI * x), -2 * beyond);
        System.out.println(Text.format(
                "Parallel plates %.2f wavelengths apart: %.4f off %.4f",
                x, plates.reflection().subtract(exact).abs(), exact.abs()));
        assertEquals(0, plates.reflection().subtract(exact).abs(), 0.015);
    }

    @ParameterizedTest
    @CsvSource({
        "conical-smooth, 3.8e12, flare_length, 300mm, aperture is 3043 wavelengths across",
        "conical-smooth, 38e9, flare_length, 99m, flare is 12549 wavelengths long",
        "pyramidal-dual-mode, 375e9, feed_length, 50mm, wavelengths from corner to corner"
    })
    void anAbsurdSizeIsRefusedBeforeAnyRayIsTraced(String horn, double hertz, String key, String value, String words) {
        Design design = design("examples/" + horn + ".horn.toml", "gtd")
                .withText(key, value)
                .withFrequenciesHz(List.of(HERTZ, hertz));
        InputException refusal =
                assertThrows(InputException.class, () -> design.solver().solve(design.problem(1), Progress.NONE));
        assertTrue(refusal.problem().contains(words), refusal.problem());
        assertEquals(Problem.FREQUENCY_KEY, refusal.key());
        assertThrows(InputException.class, () -> design.solver().estimate(design.problem(1)));
    }

    @Test
    void aLongFeedGuideIsNotRefusedAndOnlyTurnsS11() {
        Design design = design("examples/conical-smooth.horn.toml", "gtd");
        assertEquals(
                predict(design).solution().reflection().s11().abs(),
                predict(design.withText("feed_length", "60m"))
                        .solution()
                        .reflection()
                        .s11()
                        .abs(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"square_dual_mode", "dual_mode_inferred"})
    void theReportsStepIsOutsideTheTheorysRange(String horn) {
        assertTrue(predict(design("tests/reference-horns/" + horn + "_sections.csv", "gtd")).warnings().stream()
                .anyMatch(warning -> warning.contains("λ/8 step")));
    }

    @ParameterizedTest
    @CsvSource({
        "conical-smooth, true",
        "conical-smooth, false",
        "pyramidal-dual-mode, true",
        "pyramidal-dual-mode, false"
    })
    void theApertureFieldHasNoJumpWhereRaysComeAndGo(String horn, boolean ePlane) {
        Design design = design("examples/" + horn + ".horn.toml", "gtd");
        Function<Design, Ray.Tracer> trace = each -> each.solver()
                .solve(new Problem(each.geometry(), each.metal(), List.of(HERTZ), each.settings(), 1), Progress.NONE)
                .getFirst()
                .rays()
                .orElseThrow();
        Ray.Tracer tracer = trace.apply(design);
        Ray.Tracer quick = trace.apply(design.withText("order", "1")); // has the same paths
        double rim = design.geometry().rimM(0);
        double peak = Ray.sum(tracer.to(ePlane, 0)).abs();
        double worst = 0;
        double largestRay = 0;
        for (int i = 1; i < 19; i++) {
            double low = rim * i / 20;
            double high = rim * (i + 1) / 20;
            int count = quick.to(ePlane, low).size();
            boolean crosses = quick.to(ePlane, high).size() != count;
            while (crosses && high - low > 1e-6) {
                double middle = (low + high) / 2;
                boolean same = quick.to(ePlane, middle).size() == count;
                low = same ? middle : low;
                high = same ? high : middle;
            }
            if (crosses) {
                List<Ray> before = tracer.to(ePlane, low - 1e-6);
                List<Ray> after = tracer.to(ePlane, high + 1e-6);

                worst = Math.max(worst, Ray.sum(before).subtract(Ray.sum(after)).abs() / peak);
                ToDoubleFunction<List<Ray>> sizes = rays ->
                        rays.stream().mapToDouble(ray -> ray.field().abs()).sum();
                largestRay =
                        Math.max(largestRay, Math.abs(sizes.applyAsDouble(before) - sizes.applyAsDouble(after)) / peak);
            }
        }

        assertTrue(largestRay > 0.1, "Strong rays must come and go for this to be a test");

        assertEquals(0, worst, 0.012);
    }

    @Test
    void higherOrdersTendToTheSelfConsistentField() {
        Design design = design("examples/conical-smooth.horn.toml", "gtd");
        Complex all = predict(design).solution().reflection().s11();
        ToDoubleFunction<String> miss = order -> predict(design.withText("order", order))
                .solution()
                .reflection()
                .s11()
                .subtract(all)
                .abs();
        assertTrue(miss.applyAsDouble("1") > 0.01);
        assertEquals(0, miss.applyAsDouble("30"), 1e-6);
    }

    @Test
    void theFlareThatPhasesTheModesIsNearTheReports() {
        Design start = design("examples/pyramidal-dual-mode.horn.toml", "gtd")
                .withText("flare_length", "13.5 in")
                .withFrequenciesHz(List.of(3.8e9));
        Design phased = Phasing.of(start, Progress.NONE);
        Design byModes = Phasing.of(
                start.withSolver(Fixtures.catalog().solver("mode-matching")).withText("modes", "40"), Progress.NONE);
        System.out.println("Phased " + phased.dimensions().get(Flare.LENGTH) + " "
                + byModes.dimensions().get(Flare.LENGTH));
        assertEquals(
                1, phased.dimensions().get(Flare.LENGTH) / byModes.dimensions().get(Flare.LENGTH), 0.1);
        assertEquals(1, byModes.dimensions().get(Flare.LENGTH) / (14.07 * 0.0254), 0.1);
    }

    @ParameterizedTest
    @CsvSource({
        "feed_radius, 28mm, ''",
        "feed_radius, 25mm, of its cut-off",
        "aperture_radius, 200mm, rim lags",
        "aperture_radius, 35mm, under a wavelength",
        "flare_length, 30mm, rim lags"
    })
    void aHornOutsideTheTheorysRangeIsNamed(String key, String value, String words) {
        List<String> warnings = predict(
                        design("examples/conical-smooth.horn.toml", "gtd").withText(key, value))
                .solution()
                .diagnostics()
                .warnings();
        assertEquals(words.isEmpty(), warnings.isEmpty(), warnings::toString);
        assertTrue(warnings.toString().contains(words), warnings::toString);
    }

    @Test
    void aCorrugatedHornIsRefused() {
        assertTrue(assertThrows(
                        InputException.class, () -> predict(design("examples/conical-corrugated.horn.toml", "gtd")))
                .problem()
                .contains("smooth walls"));
    }
}
