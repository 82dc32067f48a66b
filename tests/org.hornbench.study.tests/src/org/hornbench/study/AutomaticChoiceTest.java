package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Frequencies;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Feature;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.Problem;
import org.hornbench.horn.Solution;
import org.hornbench.horn.Solver;
import org.hornbench.horn.SolverEstimate;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of a solver for a design that names none. */
class AutomaticChoiceTest {
    private static final Solver USUAL = costing(Catalog.DEFAULT_SOLVER, 0.05, 1e8);

    /** Returns a solver that states an error in S11, and a cost for each frequency. */
    private static Solver costing(String id, double s11, double operations) {
        return new LensHorns.Silent() {
            @Override
            public String id() {
                return id;
            }

            @Override
            public Set<Feature> addedFeatures(Values settings) {
                return Set.of();
            }

            @Override
            public Optional<SolverEstimate> estimate(Problem problem) {
                return Optional.of(SolverEstimate.ofOperations(
                                operations * problem.frequenciesHz().size())
                        .withAccuracy(Accuracy.of(s11, 0)));
            }

            @Override
            public List<Solution> solve(Problem problem, Progress progress) {
                Solver real = Fixtures.catalog().solver("mode-matching");
                return real.solve(
                        new Problem(
                                problem.geometry(),
                                problem.metal(),
                                problem.frequenciesHz(),
                                Values.of(real.parameters()),
                                1),
                        progress);
            }
        };
    }

    private static Catalog of(Solver... solvers) {
        return Catalog.of(List.of(), List.of(solvers));
    }

    private static Design open(HornType type, Catalog catalog) {
        return Design.automatic("A cone", type, Values.of(List.of()), catalog).withFrequenciesHz(List.of(3.8e9));
    }

    private static Design open(Solver... solvers) {
        return open(new LensHorns.Type(LensHorns.CONE, Catalog.DEFAULT_SOLVER), of(solvers));
    }

    private static Design swept(Design design) {
        return design.withFrequenciesHz(Frequencies.parse("3.6GHz:4GHz:2001"));
    }

    private static void assertChosen(String id, Design design) {
        Design chosen = Solvers.chosen(design);
        assertEquals(id, chosen.solver().id());
        assertEquals(List.of(), Solvers.warningsOfChoice(chosen));
    }

    @ParameterizedTest
    @CsvSource({
        "examples/conical-dual-mode.horn.toml, hybrid",
        "examples/conical-corrugated.horn.toml, hybrid",
        "examples/profiled-corrugated.horn.toml, hybrid",
        "tests/reference-horns/corrugated_sections.csv, hybrid",
        "tests/reference-horns/dual_mode_contour.csv, hybrid",
        "tests/reference-horns/corrugated_normal_slots_contour.csv, hybrid",
        "examples/pyramidal-dual-mode.horn.toml, full-wave",
        "examples/paraboloid.horn.toml, physical-optics"
    })
    void shippedHornsGetOneSolverAtOneFrequencyOrThousands(String file, String id) {
        assertChosen(id, Fixtures.design(file).withFrequenciesHz(List.of(3.8e9)));
        assertChosen(id, swept(Fixtures.design(file)));
    }

    @Test
    void aPyramidsTrialsAreByModeMatchingUnlessItIsSmall() {
        Catalog shipped = Fixtures.catalog();
        Design pyramid = Fixtures.design("examples/pyramidal-dual-mode.horn.toml");
        assertEquals(
                "mode-matching", Solvers.forTrials(pyramid, shipped).solver().id());
        assertEquals("mode-matching", Solvers.forSizing(pyramid).solver().id());
        assertEquals("mode-matching", Solvers.quick(pyramid, shipped).solver().id());
        // Mode matching is far out on an open guide, and full wave is cheap there.
        Design guide =
                Fixtures.design("tests/reference-horns/open_guide_sections.csv").withFrequenciesHz(List.of(1e10));
        assertEquals("full-wave", Solvers.forTrials(guide, shipped).solver().id());
    }

    @Test
    void aStudyWithNoFinalCheckLeavesFullWaveOnlyForADearPyramidAndSaysSo() {
        Design dear = Fixtures.design("examples/pyramidal-dual-mode.horn.toml")
                .withText("aperture_width", "16 in")
                .withText("flare_length", "36 in");
        Design studied = Solvers.chosen(Solvers.forRepeats(dear));
        assertEquals("mode-matching", studied.solver().id());
        String said = Solvers.warningsOfChoice(studied).toString();
        assertTrue(said.contains("is by mode-matching") && said.contains("full-wave, which a simulation takes"), said);

        Design named = dear.withSolver(Fixtures.catalog().solver("full-wave"));
        assertEquals(named, Solvers.forRepeats(named));
        for (String name : List.of("pyramidal-dual-mode", "ring-loaded", "conical-corrugated")) {
            Design design = swept(Fixtures.design("examples/" + name + ".horn.toml"));
            assertEquals(Solvers.chosen(design), Solvers.forRepeats(design), name);
        }
    }

    @Test
    void aHornTwelveWavelengthsAcrossWithHundredsOfSlotsIsReasonable() {
        assertChosen(
                "hybrid",
                Fixtures.design("examples/profiled-corrugated.horn.toml")
                        .withFrequenciesHz(List.of(3.8e9))
                        .withText("aperture_radius", "475 mm")
                        .withText("flare_length", "3400 mm"));
    }

    @Test
    void errorsTooSmallToBuildToRankAsEqualAndTheCheaperWins() {
        Solver finest = costing("finest", 1e-4, 1e10);
        assertChosen("fine", open(USUAL, finest, costing("fine", 0.002, 1e9)));
        Catalog both = of(USUAL, finest, costing("fine", 0.002, 1e9));
        assertEquals(finest, Solvers.best(open(USUAL), both).solver());
        assertEquals(Optional.empty(), Solvers.better(open(USUAL).withSolver(both.solver("fine")), both));
        assertChosen("finest", open(USUAL, finest, costing("fair", 0.003, 1e9)));
        assertChosen(
                "fine", open(new LensHorns.Type(LensHorns.CONE, "finest"), of(finest, costing("fine", 0.002, 1e9))));
    }

    @Test
    void theLengthOfASweepDoesNotChangeTheSolver() {
        assertChosen("fine", swept(open(USUAL, costing("fine", 0.002, 9e12))));
    }

    @Test
    void aSolverThatIsTooDearIsPassedOverAndTheResultSaysSo() {
        Design design = open(USUAL, costing("fine", 0.002, 1e14));
        Simulation simulation = Simulation.run(design, BeamOptions.DEFAULTS, 1, Progress.NONE);
        assertEquals(USUAL, simulation.design().solver());
        String warning = simulation.warnings().getFirst();
        assertTrue(
                warning.matches("The solver fine is more accurate .* passed over.* name it as the solver.*"), warning);
        assertEquals(
                "fine",
                Solvers.chosen(design.withSolver(design.choice().candidates().getFirst()))
                        .solver()
                        .id());
    }

    @Test
    void aSolverThatLacksTheMemoryDoesNotDropOutUnseen() {
        Solver large = new LensHorns.Silent() {
            @Override
            public Set<Feature> addedFeatures(Values settings) {
                return Set.of();
            }

            @Override
            public Optional<SolverEstimate> estimate(Problem problem) {
                throw new InputException("It is too large for memory.", "Give it more.").about(Problem.FREQUENCY_KEY);
            }
        };
        assertTrue(Solvers.chosen(open(USUAL, large)).choice().warning().contains("too large for " + large.id()));
        assertChosen("fine", open(USUAL, large, costing("fine", 0.002, 1e9)));
    }

    @Test
    void accuracyIsNotGivenUpForASmallSavingNorBelowTheUsualSolvers() {
        Solver usual = costing(Catalog.DEFAULT_SOLVER, 0.05, 1e14);
        Solver rough = costing("rough", 0.1, 1);
        assertChosen("fine", open(usual, rough, costing("fine", 0.002, 3e14)));
        assertChosen(usual.id(), open(usual, rough));
    }

    @Test
    void aSearchIsByTheChosenSolverUnlessThatIsDear() {
        Solver fine = costing("fine", 0.002, 1e9);
        Catalog catalog = of(USUAL, fine);
        assertEquals(fine, Solvers.forTrials(open(USUAL, fine), catalog).solver());
        assertEquals(USUAL, Solvers.forTrials(swept(open(USUAL, fine)), catalog).solver());
    }

    @Test
    void aHornThatMayHoldMoreThanMetalKeepsItsTypesSolver() {
        Solver fine = costing("fine", 0.002, 1);
        var silent = new LensHorns.Silent();
        assertChosen(silent.id(), open(new LensHorns.Type(LensHorns.CONE, silent.id()), of(silent, fine)));
        assertChosen(USUAL.id(), open(new LensHorns.Type(new LensHorns.OwnShape(), USUAL.id()), of(USUAL, fine)));
    }

    @Test
    void aPlugInsTypeKeepsASolverThatItNamesAndOtherwiseGetsTheBest() {
        record Added(String defaultSolver, String plugin, String id, String label) implements HornType {
            @Override
            public List<Parameter<?>> parameters() {
                return List.of();
            }

            @Override
            public Geometry build(Values values) {
                return LensHorns.CONE;
            }
        }
        Catalog catalog = of(USUAL, costing("own", 0.05, 1), costing("fine", 0.002, 1));
        assertChosen("own", open(new Added("own", "org.example", "cone", "A cone"), catalog));
        assertChosen("fine", open(new Added(USUAL.id(), "org.example", "cone", "A cone"), catalog));
    }

    @Test
    void aBudgetWarnsOfASolverThatStatesNoErrorInEfficiency() {
        Simulation simulation = Simulation.run(open(USUAL), BeamOptions.DEFAULTS, 1, Progress.NONE);
        PredictionError error = PredictionError.of(simulation.middle().solution(), Optional.of(simulation.design()));
        assertEquals(0.025, error.reflection());
        assertFalse(error.stated());
        assertTrue(error.warning().contains("2.5 points"), error.warning());
    }
}
