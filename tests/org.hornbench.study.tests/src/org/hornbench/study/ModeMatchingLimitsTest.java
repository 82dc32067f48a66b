package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Design;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Problem;
import org.hornbench.horn.RectangularProfile;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds mode matching's published limits, and its warnings, against full wave on horns that are not gentle. Each list
 * is among the worst of 600 random horns. A horn is its feed's and aperture's radii in mm, its half angle in degrees,
 * and perhaps a frequency in GHz.
 */
class ModeMatchingLimitsTest {
    private static final String OF_S11 = "S11 can be out by";
    private static final String OF_BEAM = "beamwidths can be out by";
    private static final List<Comparison> HORNS = new ArrayList<>();

    /** A row of the manual's table, with the words of its warning about the beam if it has one. */
    private enum Kind {
        CONE(
                "Smooth cone, neither small nor wide",
                "",
                "28 209 13, 27 103 26, 35.6 119.2 25.5, 28 105 5, 34 130 10, 28 100 17, 28 102 22"),
        SMALL(
                "Smooth cone, small",
                "less than 2.5 wavelengths",
                "31 46 68, 26 63 46, 27 55 49, 31 35 9, 29 47 30, 39 57 13, 34 98 8, 28 45 6"),
        WIDE("Smooth cone, wide", "rim lags", "28 120 60, 30 189 57, 26 111 50, 27 92 50, 35 47 73, 33 164 24"),
        CHOKED("Small cone with two chokes", "less than 2.5 wavelengths", "30.5 93.6 4.7, 33.6 59.8 40.7"),
        DUAL_MODE("Dual mode, at 26° to 30°", "", "28 101.7 26.6 3.7106, 28 84.1 30 4.7363"),
        CORRUGATED("Corrugated, at 15° to 50°", "", "34 75 50, 37 75 38, 35 84 50, 38 124 50, 36 166 41, 28 116 15"),
        SHALLOW("Corrugated, with slots only 0.2 λ deep", "", "38 130 25 2.6575, 39.3 87.1 13 2.6164");

        private final String row;
        private final String warning;
        private final String horns;

        Kind(String row, String warning, String horns) {
            this.row = row;
            this.warning = warning;
            this.horns = horns;
        }
    }

    private record Comparison(
            Kind kind, String sizes, double flareDeg, String warnings, ReferenceErrors errors, double lossPercent) {}

    @BeforeAll
    static void solve() {
        for (Kind kind : Kind.values()) {
            HORNS.addAll(Parallel.map(
                    "Horns", List.of(kind.horns.split(", ")), 2, Progress.NONE, sizes -> compare(kind, sizes)));
        }
    }

    private static Design design(Kind kind, double[] sizes) {
        String length = (sizes[1] - sizes[0]) / Math.tan(Math.toRadians(sizes[2])) + "mm";
        Design design = switch (kind) {
            case CONE, SMALL, WIDE -> example("conical-smooth").withText("flare_length", length);
            case CHOKED ->
                example("conical-smooth")
                        .withText("flare_length", length)
                        .withText("chokes", "2")
                        .withText("choke_depth", "20mm");
            case DUAL_MODE -> example("conical-dual-mode").withText("flare_half_angle", sizes[2] + "deg");
            case CORRUGATED ->
                example("conical-corrugated")
                        .withText("slot_direction", "radial")
                        .withText("slot_depth", "24mm")
                        .withText("covered_slots", "0")
                        .withText("flare_half_angle", sizes[2] + "deg");
            case SHALLOW -> example("profiled-corrugated").withText("flare_length", "200mm");
        };
        return design.withText("feed_radius", sizes[0] + "mm")
                .withText("aperture_radius", sizes[1] + "mm")
                .withFrequenciesHz(List.of(sizes.length > 3 ? 1e9 * sizes[3] : 3.8e9));
    }

    private static Design example(String name) {
        return Fixtures.design("examples/" + name + ".horn.toml");
    }

    private static Comparison compare(Kind kind, String text) {
        double[] sizes =
                Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Design design = design(kind, sizes);
        Solution exact =
                ReferenceErrors.solve(design.withSolver(Fixtures.catalog().solver("full-wave")));
        Solution modes = ReferenceErrors.solve(
                design.withSolver(Fixtures.catalog().solver("mode-matching")).withText("tolerance", "0.002"));
        double loss = modes.ohmicLossDb().orElseThrow() / exact.ohmicLossDb().orElse(Double.NaN);
        return new Comparison(
                kind,
                text,
                sizes[2],
                modes.diagnostics().warnings().toString(),
                ReferenceErrors.between(modes, exact),
                100 * Math.abs(loss - 1));
    }

    private static ReferenceErrors worst(Predicate<Comparison> chosen) {
        return HORNS.stream()
                .filter(chosen)
                .map(Comparison::errors)
                .reduce(ReferenceErrors::or)
                .orElseThrow();
    }

    @Test
    void everyLargeErrorInS11IsWarnedOfAndNoSmallOne() {
        double unwarned = worst(horn -> !horn.warnings.contains(OF_S11)).s11();
        Published.assertBounds("README.md", "S11 may be out by more than #", unwarned);
        Published.assertBounds("docs/validation.md", "Without that warning, S11 is within #", unwarned);
        Design cone = example("conical-smooth").withSolver(Fixtures.catalog().solver("mode-matching"));
        new ReferenceErrors(unwarned, 0, 0, 0, 0).assertStated(cone);
        assertTrue(worst(horn -> horn.warnings.contains(OF_S11 + " up to 0.1")).s11() <= 0.1);
        assertTrue(worst(horn -> horn.warnings.contains(OF_S11 + " up to 0.2")).s11() <= 0.2);
        for (Comparison horn : HORNS) {
            if (horn.warnings.contains(OF_S11)) {
                assertTrue(horn.errors.s11() > 0.02 && horn.warnings.contains("solver hybrid"), horn::toString);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void eachKindKeepsToItsRowAndHasItsWarning(Kind kind) {
        worst(horn -> horn.kind == kind).assertPublished(kind.row);
        for (Comparison horn : HORNS) {
            if (horn.kind == kind) {
                assertEquals(!kind.warning.isEmpty(), horn.warnings.contains(OF_BEAM), horn::toString);
                assertTrue(horn.warnings.contains(kind.warning), horn::toString);
            }
        }
    }

    @Test
    void wallLossOnASlope() {
        double[] worst = new double[2];
        for (Comparison horn : HORNS) {
            if (List.of(Kind.CONE, Kind.SMALL, Kind.WIDE).contains(horn.kind) && !Double.isNaN(horn.lossPercent)) {
                int steep = horn.flareDeg > 10 ? 1 : 0;
                worst[steep] = Math.max(worst[steep], horn.lossPercent);
            }
        }
        Published.assertBounds(
                "docs/methods.md", "within # % of full wave's up to 10°, and within # % on steeper walls", worst);
    }

    private static double remainingError(Geometry horn) {
        Solver solver = Fixtures.catalog().solver("mode-matching");
        Values usual = Values.of(solver.parameters());
        Function<Values, Complex> s11 =
                settings -> solver.solve(new Problem(horn, Metal.ALUMINIUM, List.of(3.8e9), settings, 1), Progress.NONE)
                        .getFirst()
                        .reflection()
                        .s11();
        return s11.apply(usual)
                .subtract(s11.apply(usual.withText("tolerance", "2e-5")))
                .abs();
    }

    @Test
    void refinementLeavesNoMoreThanIsPublished() {

        Geometry pyramid =
                RectangularProfile.from(0.058, 0.029).taper(0.1, 0.15, 0.1).build();
        Published.assertBounds(
                "docs/methods.md",
                "allow # in the S11 of a circular horn, and # in that of a rectangular one",
                remainingError(example("conical-dual-mode").geometry()),
                remainingError(pyramid));
    }
}
