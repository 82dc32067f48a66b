package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.DimensionRoles;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolversTest {
    private static final Catalog SHIPPED = Fixtures.catalog();
    private static final Solver FULL_WAVE = SHIPPED.solver("full-wave");

    private static Catalog with(Solver... more) {
        return Catalog.of(
                SHIPPED.hornTypes(),
                Stream.concat(SHIPPED.solvers().stream(), Stream.of(more)).toList());
    }

    private static Design design(Geometry shape, String usual, Solver solver) {
        return Design.of("Lens horn", new LensHorns.Type(shape, usual), Values.of(List.of()), solver)
                .withFrequenciesHz(List.of(3.8e9));
    }

    private static Solver stating(String id, double s11, double operations) {
        return new LensHorns.Declaring(
                id, Set.of(), SolverEstimate.ofOperations(operations).withAccuracy(Accuracy.of(s11, s11)));
    }

    private static void assertKeepsItsSolver(Design design, Catalog catalog) {
        assertEquals(design, Solvers.quick(design, catalog));
        assertEquals(design.solver(), Solvers.forSearch(design, catalog).solver());
        assertEquals(design.solver(), Solvers.forTrials(design, catalog).solver());
        assertEquals(design, Solvers.best(design, catalog));
        assertThrows(InputException.class, () -> Solvers.modal(design, catalog));
        assertThrows(InputException.class, () -> Solvers.tracingRays(design, catalog));
    }

    private static String refusal(Design design) {
        return assertThrows(InputException.class, () -> Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE))
                .problem();
    }

    @ParameterizedTest
    @CsvSource({
        "examples/conical-smooth.horn.toml, full-wave, mode-matching, full-wave",
        "examples/conical-smooth.horn.toml, mode-matching, mode-matching, full-wave",
        "examples/conical-dual-mode.horn.toml, gtd, gtd, full-wave",
        "examples/conical-corrugated.horn.toml, full-wave, mode-matching, full-wave",
        "examples/spline.horn.toml, full-wave, mode-matching, full-wave",
        "examples/pyramidal-dual-mode.horn.toml, gtd, gtd, full-wave",
        "examples/pyramidal-dual-mode.horn.toml, full-wave, mode-matching, full-wave",
        "examples/paraboloid.horn.toml, physical-optics, physical-optics, physical-optics",
        "tests/reference-horns/corrugated_sections.csv, mode-matching, mode-matching, full-wave",
        "tests/reference-horns/corrugated_contour.csv, full-wave, mode-matching, full-wave",
        "tests/reference-horns/corrugated_normal_slots_contour.csv, full-wave, full-wave, full-wave",
        "tests/reference-horns/solids/square_dual_mode_contour.csv, gtd, gtd, full-wave"
    })
    void shippedHornsGetTheQuickAndTheAccurateSolver(String file, String own, String quick, String best) {
        Design design = Fixtures.design(file).withSolver(SHIPPED.solver(own));
        assertEquals(quick, Solvers.quick(design, SHIPPED).solver().id());
        assertEquals(best, Solvers.best(design, SHIPPED).solver().id());
        assertEquals(List.of(), Solvers.warnings(design, SHIPPED.solver(best), SHIPPED));
    }

    @Test
    void aSearchIsCoarseUnlessTheDesignSaysHowFine() {
        Design design = Solvers.modal(
                Fixtures.design("examples/conical-smooth.horn.toml").withSolver(FULL_WAVE), SHIPPED);
        assertEquals(
                "0.01", Solvers.forSearch(design, SHIPPED).settings().describe().get("tolerance"));
        Design fine = design.withText("tolerance", "0.002");
        assertEquals(fine, Solvers.forSearch(fine, SHIPPED));
    }

    @Test
    void aLensInAnUndeclaredGeometryStaysWithItsSolverAndFullWaveRefusesIt() {
        var own = new LensHorns.Silent();
        Design design = design(new LensHorns.OwnShape(), own.id(), own);
        assertKeepsItsSolver(design, with(own));
        assertTrue(refusal(design.withSolver(FULL_WAVE)).contains("only lens-optics knows"));
    }

    @Test
    void aLensInAnUndeclaredSolverStaysWithItAndFullWaveWarns() {
        var own = new LensHorns.Silent();
        for (String usual : List.of(own.id(), Catalog.DEFAULT_SOLVER)) {
            Design design = design(LensHorns.CONE, usual, own);
            assertKeepsItsSolver(design, with(own));
            assertEquals(List.of(), Solvers.warnings(design, own, with(own)));
            List<String> warnings = Solvers.warnings(design, FULL_WAVE, with(own));
            assertEquals(1, warnings.size());
            assertTrue(warnings.getFirst().contains("full-wave leaves that out"));
        }
        Design naming = design(LensHorns.CONE, own.id(), FULL_WAVE);
        assertKeepsItsSolver(naming, with(own));
        assertEquals(1, Solvers.warnings(naming, FULL_WAVE, with(own)).size());
    }

    @Test
    void anUndeclaredGeometryRunsByTheShippedSolverOfItsType() {
        Design own = design(new LensHorns.OwnShape(), FULL_WAVE.id(), FULL_WAVE);
        assertKeepsItsSolver(own, with(stating("finer", 0, 1)));
        assertEquals(List.of(), Solvers.warnings(own, FULL_WAVE, SHIPPED));
        Design plain = design(LensHorns.CONE, FULL_WAVE.id(), FULL_WAVE);
        assertEquals(
                Simulation.run(plain, BeamOptions.DEFAULTS, 1, Progress.NONE).reflections(),
                Simulation.run(own, BeamOptions.DEFAULTS, 1, Progress.NONE).reflections());
    }

    @Test
    void anUndeclaredGeometryWhoseTypeNamesNoSolverIsWarnedOf() {
        Design design = design(new LensHorns.OwnShape(), Catalog.DEFAULT_SOLVER, FULL_WAVE);
        assertTrue(Solvers.warnings(design, FULL_WAVE, SHIPPED).getFirst().contains("sees only its metal walls"));
    }

    @Test
    void aDeclaredFeatureIsRefusedByEverySolverThatDoesNotKnowIt() {
        for (Solver solver : with(new LensHorns.Silent()).solvers()) {
            assertTrue(
                    refusal(design(new LensHorns.DeclaredLens(), solver.id(), solver))
                            .contains("a lens"),
                    solver.id());
        }
        var direct = new Problem(
                new LensHorns.DeclaredLens(), Metal.ALUMINIUM, List.of(3.8e9), Values.of(FULL_WAVE.parameters()), 1);
        assertThrows(InputException.class, () -> FULL_WAVE.solve(direct, Progress.NONE));
    }

    @Test
    void theMostAccurateOfThoseThatKnowTheFeatureWinsAndThenTheCheapest() {
        Solver rough = stating("rough", 0.1, 1);
        Catalog catalog = with(rough, stating("a-dear", 0.01, 1e12), stating("b-cheap", 0.01, 1e9));
        Design design = design(new LensHorns.DeclaredLens(), rough.id(), rough);
        assertEquals("b-cheap", Solvers.best(design, catalog).solver().id());
        assertEquals(design, Solvers.quick(design, catalog));
    }

    @Test
    void aSolverThatAddsAFeatureIsNeitherChosenNorReplaced() {
        var adding = new LensHorns.Declaring(
                "adding",
                Set.of(LensHorns.LENS),
                SolverEstimate.ofOperations(1).withAccuracy(Accuracy.of(0, 0)).asInteractive());
        Design bare = design(LensHorns.CONE, Catalog.DEFAULT_SOLVER, FULL_WAVE);
        assertEquals(bare, Solvers.best(bare, with(adding)));
        Design lensed = bare.withSolver(adding);
        assertKeepsItsSolver(lensed, with(adding));
        assertTrue(assertThrows(InputException.class, () -> Solvers.warnings(lensed, FULL_WAVE, SHIPPED))
                .problem()
                .contains("a lens"));
    }

    @Test
    void raysAreRefusedWithTheSolversOwnReason() {
        assertEquals(
                "gtd",
                Solvers.tracingRays(Fixtures.design("examples/conical-dual-mode.horn.toml"), SHIPPED)
                        .solver()
                        .id());
        Design slotted = Fixtures.design("examples/conical-corrugated.horn.toml");
        assertTrue(assertThrows(InputException.class, () -> Solvers.tracingRays(slotted, SHIPPED))
                .problem()
                .contains("smooth walls"));
    }

    @ParameterizedTest
    @CsvSource({
        "conical-smooth, full-wave",
        "conical-smooth, mode-matching",
        "conical-smooth, gtd",
        "paraboloid, physical-optics"
    })
    void costGrowsWithTheSizeInWavelengths(String example, String id) {
        Design design = Fixtures.design("examples/" + example + ".horn.toml").withSolver(SHIPPED.solver(id));
        DoubleUnaryOperator cost = hertz -> design.solver()
                .estimate(design.withFrequenciesHz(List.of(hertz)).problem(1))
                .orElseThrow()
                .operations();
        assertTrue(cost.applyAsDouble(16e9) > 3 * cost.applyAsDouble(4e9));
    }

    @Test
    void aTypesOwnRolesDecideWhatASearchLeavesAlone() {
        QuantityParameter throat = Flare.size("throat", "The feed's radius.");
        QuantityParameter mouth = Flare.size("mouth", "The aperture's radius.");
        var type = new HornType() {
            @Override
            public String id() {
                return "own-words";
            }

            @Override
            public String label() {
                return "A cone";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return List.of(Flare.FEED_GUIDE, throat, mouth);
            }

            @Override
            public DimensionRoles dimensionRoles() {
                return DimensionRoles.NONE.withFeed(throat).withAperture(mouth);
            }

            @Override
            public Geometry build(Values values) {
                return LensHorns.CONE;
            }
        };
        Design design = Design.of(
                "A cone", type, Values.of(type.parameters()).with(throat, 0.028).with(mouth, 0.05), FULL_WAVE);
        assertEquals(
                List.of("mouth"),
                Variable.of(List.of(), design).stream()
                        .map(each -> each.knob().name())
                        .toList());
        assertFalse(Rework.withFeed(design, "WC240").dimensions().isGiven("throat"));
    }

    @Test
    void shippedTypesDeclareTheRolesThatTheirKeysSuggest() {
        for (HornType type : SHIPPED.hornTypes()) {
            DimensionRoles declared = type.dimensionRoles();
            DimensionRoles suggested = DimensionRoles.byConvention(type.parameters());
            assertEquals(suggested.feed(), declared.feed(), type.id());
            assertEquals(suggested.step(), declared.step(), type.id());
            assertEquals(suggested.aperture(true), declared.aperture(true), type.id());
            assertEquals(suggested.aperture(false), declared.aperture(false), type.id());
        }
    }
}
