package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.TableParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Frequencies;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Design;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.horn.Slots;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudiesTest {
    private static final Design SMOOTH = Fixtures.design("examples/conical-smooth.horn.toml");
    private static final Requirements NONE = new Requirements(Map.of());

    private static Optimisation plan(Design design, boolean local, int trials, String... variables) {
        return new Optimisation(design, Variable.parse(List.of(variables), design.dimensions()), local, trials, 7);
    }

    private static Simulation best(Optimisation plan, int threads) {
        return plan.run(threads, Progress.NONE, steps -> {}).getLast().simulation();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherMethodFindsAWishedBeamwidth(boolean local) {
        Design design = SMOOTH.withRequirements(
                NONE.with(Requirement.HPBW, Math.toRadians(30)).with(Requirement.HPBW_TOLERANCE, Math.toRadians(0.2)));
        Simulation found = best(plan(design, local, 70, "aperture_radius=70mm:125mm"), 1);
        assertEquals(30, Math.toDegrees(found.middle().figure(BeamFigure.HPBW).orElseThrow()), 0.2);
    }

    @Test
    void theSeedAndNotTheThreadsDecide() {
        Optimisation plan = plan(SMOOTH.withFrequenciesHz(List.of(3.7e9, 3.9e9)), false, 14);
        assertEquals(best(plan, 1).design(), best(plan, 2).design());
    }

    @Test
    void noStepBreaksALimitOfManufacture() {
        Design design = Solvers.quick(Fixtures.design("examples/conical-corrugated.horn.toml"), Fixtures.catalog())
                .withText("modes", "12")
                .withFrequenciesHz(List.of(3.8e9));
        Requirements limited =
                design.requirements().with(Requirement.TOOTH, 3e-3).with(Requirement.SLOT, 5e-3);
        for (Optimisation.Step step : plan(design.withRequirements(limited), false, 40, "tooth_width=0.5mm:6mm")
                .run(1, Progress.NONE, steps -> {})) {
            double tooth = step.simulation().design().dimensions().get(Slots.TOOTH);
            assertTrue(tooth >= 3e-3 && tooth <= 3.9425e-3, "" + tooth);
        }
        assertThrows(
                InputException.class,
                () -> best(plan(design.withRequirements(limited), false, 10, "tooth_width=0.5mm:2mm"), 1));
    }

    @Test
    void cellsOfATableHaveNames() {
        Values values = Fixtures.design("examples/profile.horn.toml").dimensions();
        Knob knob = Knob.named("points[2].radius", values).getFirst();
        assertEquals(0.0301, knob.get(knob.with(values, 0.0301)));
        var table = (TableParameter) values.parameter("points");
        assertEquals(0.0301, knob.with(values, 0.0301).get(table).getFirst().getLast());
        for (String bad : List.of(
                "points[99]", "points.x", "wall_thickness", "point", "points=2mm:1mm", "points=2mm", "rim[1]")) {
            assertThrows(InputException.class, () -> Variable.parse(List.of(bad), values), bad);
        }
    }

    @Test
    void theOptimisedExampleMeetsAllOfTheReportsTargetsByFullWave() {
        Design design = Fixtures.design("examples/optimized.horn.toml")
                .withFrequenciesHz(Frequencies.parse("3.7GHz:3.9GHz:21"))
                .withSolver(Fixtures.catalog().solver("full-wave"));
        for (Prediction each :
                Simulation.run(design, BeamOptions.DEFAULTS, 2, Progress.NONE).predictions()) {
            assertEquals(25, Math.toDegrees(each.figure(BeamFigure.HPBW_E).orElseThrow()), 1);
            assertEquals(25, Math.toDegrees(each.figure(BeamFigure.HPBW_H).orElseThrow()), 1);
            assertTrue(each.figure(BeamFigure.SIDELOBE).orElseThrow() < -30);
            assertTrue(each.figure(BeamFigure.KNEE_EFFICIENCY).orElseThrow() >= 0.97);
            assertTrue(each.solution().reflection().vswr().orElseThrow() < 1.1);
        }
    }

    private static ToleranceStudy tolerance(Design design, String temperature, int trials, int threads, String... own) {
        Values values = Values.of(Tolerances.PARAMETERS)
                .withText("length", "0mm")
                .withText("angle", "0deg")
                .withText("temperature", temperature);
        return ToleranceStudy.run(
                design, Tolerances.of(design, values, List.of(own)), trials, 3, threads, Progress.NONE, trial -> {});
    }

    @Test
    void theSpreadAndTheYieldAreThoseOfTheSlopeThatASweepGives() {
        List<Trial> swept = ParameterSweep.run(
                        SMOOTH, List.of("aperture_radius=119.5mm:120.5mm:3"), 2, Progress.NONE, sofar -> {})
                .trials();
        double deviation = Math.abs(swept.getLast().figure(0, Measure.HPBW_H)
                        - swept.getFirst().figure(0, Measure.HPBW_H))
                / 2; // of half a millimetre
        Design design = SMOOTH.withRequirements(NONE.with(Requirement.LENGTH, 0.35001));
        ToleranceStudy study = tolerance(design, "20C", 120, 2, "aperture_radius=1.5mm", "feed_length=0.03mm");
        assertEquals(1, study.spread(0, Measure.HPBW_H).getStandardDeviation() / deviation, 0.2);
        assertEquals(
                List.of("aperture_radius", "feed_length"),
                study.influences().stream().map(ToleranceStudy.Influence::name).toList());
        assertEquals(1, study.influences().getFirst().deviations().get(Measure.HPBW_H) / deviation, 0.2);
        assertTrue(
                study.interval().getFirst() < 0.841 && study.interval().getLast() > 0.841,
                "The limit lies one σ above the length: " + study.interval());
    }

    @Test
    void errorsKeepAContoursFeedUniformAndItsStepsUpright() {
        for (String file : List.of("tests/reference-horns/dual_mode_contour.csv", "examples/profile.horn.toml")) {
            Design design = Fixtures.design(file).withFrequenciesHz(List.of(3.8e9));
            assertTrue(ToleranceStudy.run(
                            design,
                            Tolerances.of(design, Values.of(Tolerances.PARAMETERS), List.of()),
                            8,
                            1,
                            2,
                            Progress.NONE,
                            trial -> {})
                    .trials()
                    .stream()
                    .allMatch(Trial::isSolved));
        }
    }

    @Test
    void aHotHornIsTheHornScaledUp() {
        double growth = 1 + 23.1e-6 * 300;
        Design grown = Rework.scaled(SMOOTH, 3.8e9 / growth).withFrequenciesHz(List.of(3.8e9));
        assertEquals(
                Measure.VSWR
                        .of(Simulation.run(grown, BeamOptions.DEFAULTS, 1, Progress.NONE)
                                .middle())
                        .orElseThrow(),
                tolerance(SMOOTH, "320C", 2, 1).trials().getFirst().figure(0, Measure.VSWR),
                1e-6);
    }

    @Test
    void anErrorInThePitchAddsNoSlot() {
        Design design = Fixtures.design("examples/conical-corrugated.horn.toml")
                .withText("pitch", "8.866mm"); // 21 periods, just
        Values built = design.type().asBuilt(design.dimensions());
        assertNotEquals(
                design.geometry().wall().size(),
                design.withText("pitch", "8.87mm").geometry().wall().size());
        assertEquals(
                design.geometry().wall().size(),
                design.type().build(built.withText("pitch", "8.87mm")).wall().size());
    }

    @Test
    void aSweepKeepsGoingPastADesignThatCannotBeBuilt() {
        List<Trial> trials = ParameterSweep.run(
                        SMOOTH, List.of("aperture_radius=20mm,100mm", "rim=flat,round"), 2, Progress.NONE, sofar -> {})
                .trials();
        assertEquals(
                List.of(false, true, false, true),
                trials.stream().map(Trial::isSolved).toList());
        assertNotEquals(trials.get(1).figure(0, Measure.VSWR), trials.get(3).figure(0, Measure.VSWR));
    }
}
