package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hornbench.app.analysis.BudgetTask;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.design.ApertureTask;
import org.hornbench.app.design.DesignTask;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.app.design.ScaleTask;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.app.design.SweepTask;
import org.hornbench.app.design.ToleranceTask;
import org.hornbench.horn.Accuracy;
import org.hornbench.horn.Design;
import org.hornbench.radiometer.Estimate;
import org.hornbench.radiometer.Input;
import org.hornbench.report.BudgetReport;
import org.hornbench.report.OptimisationReport;
import org.hornbench.report.Report;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every task gives a design that names no solver the same one, and none writes its name into the design. */
class OneAnswerTest {
    private static final String DEFAULT = "hybrid";
    private static final String MODAL = "mode-matching";
    private static final String CONE = """
            format = 1
            type = "conical-smooth"
            frequency = "3.8 GHz"
            [horn]
            feed_radius = "28 mm"
            feed_length = "20 mm"
            aperture_radius = "60 mm"
            flare_length = "80 mm"
            """;

    @TempDir
    private Path folder = Path.of("");

    private <R extends Report> Request<R> on(Class<? extends Task<R>> task, String solverTable) {
        return Installed.request(task)
                .with(
                        "design",
                        Fixtures.write(folder, "a.horn.toml", CONE + solverTable)
                                .toString());
    }

    private static Design solved(Request<SimulationReport> request) {
        return request.compute(TaskMonitor.NONE).simulation().design();
    }

    private <R extends Report> R saving(Request<R> request) {
        return request.with("output", folder.resolve("b.horn.toml").toString())
                .with("force", "yes")
                .run(TaskMonitor.NONE)
                .report();
    }

    private String saved() throws IOException {
        return Files.readString(folder.resolve("b.horn.toml"));
    }

    private Simulation savedSimulated() {
        return Installed.request(SimulateTask.class)
                .with("design", folder.resolve("b.horn.toml").toString())
                .compute(TaskMonitor.NONE)
                .simulation();
    }

    private static void assertSameAnswer(Simulation expected, Simulation found) {
        assertEquals(expected.design().solver().id(), found.design().solver().id());
        assertEquals(
                0,
                expected.reflections()
                        .getFirst()
                        .s11()
                        .subtract(found.reflections().getFirst().s11())
                        .abs(),
                1e-7);
    }

    @Test
    void studiesTakeTheSolverThatSimulateTakesAndNameIt() throws IOException {
        List<Request<?>> requests = List.of(
                on(SimulateTask.class, ""),
                on(SimulateTask.class, "[solver]\n").with("exact", "yes"),
                on(ApertureTask.class, ""),
                on(SweepTask.class, "").with("vary", "flare_length=80mm,90mm"),
                on(ToleranceTask.class, "").with("trials", "2"));
        for (Request<?> request : requests) {
            String json = Installed.json(request.compute(TaskMonitor.NONE)).replaceAll("\\s", "");
            assertTrue(json.contains("{\"id\":\"" + DEFAULT + "\",\"chosen_by\":\"automatic\""), json);
        }
    }

    @Test
    void aComparisonNamesTheSolverThatRan() {
        String design = Fixtures.write(folder, "a.horn.toml", CONE).toString();
        String text = Installed.request(CompareTask.class)
                .with("file", List.of(design, design))
                .compute(TaskMonitor.NONE)
                .text();
        assertTrue(text.contains("simulated by " + DEFAULT) && !text.contains(MODAL), text);
    }

    @Test
    void aSettingOfModeMatchingSelectsIt() {
        assertEquals(
                MODAL,
                solved(on(SimulateTask.class, "").with("modes", "12")).solver().id());
        for (String setting : List.of(
                "modes=12",
                "step=\"5 mm\"",
                "back=\"aperture\"",
                "algebra=\"java\"",
                "tolerance=0.01",
                "sweep=\"exact\"")) {
            assertEquals(
                    MODAL,
                    solved(on(SimulateTask.class, "[solver]\n" + setting))
                            .solver()
                            .id());
            assertEquals(
                    MODAL,
                    solved(on(SimulateTask.class, "").with("set", setting.replace("\"", "")))
                            .solver()
                            .id());
        }
        assertEquals(
                DEFAULT,
                solved(on(SimulateTask.class, "").with("set", "flare_length=90mm"))
                        .solver()
                        .id());
    }

    @Test
    void aSettingThatTheDefaultHasTooIsWarnedOf() {
        Function<Request<?>, Boolean> warns = request -> request.compute(TaskMonitor.NONE)
                .warnings()
                .toString()
                .contains("selects " + MODAL + " in place of " + DEFAULT);
        assertTrue(warns.apply(on(SimulateTask.class, "").with("set", "tolerance=0.01")));
        assertTrue(warns.apply(on(SweepTask.class, "[solver]\ntolerance = 0.01").with("vary", "flare_length=80mm")));
        assertTrue(warns.apply(
                on(ToleranceTask.class, "[solver]\ntolerance = 0.01").with("trials", "2")));
        assertFalse(warns.apply(on(SimulateTask.class, "").with("modes", "12")));
        assertFalse(
                warns.apply(on(SimulateTask.class, "[solver]\ntolerance = 0.01").with("solver", MODAL)));
    }

    @Test
    void aNewDesignNamesNoSolverAndSimulatesAsItWasReported() throws IOException {
        Request<SimulationReport> wish = Installed.request(DesignTask.class)
                .with("type", "conical-smooth")
                .with("freq", "3.8GHz")
                .with("hpbw", "40");
        for (Request<SimulationReport> request :
                List.of(wish, wish.with("trials", "0"), on(ScaleTask.class, "").with("freq", "10GHz"))) {
            Simulation reported = saving(request).simulation();
            assertEquals(DEFAULT, reported.design().solver().id());
            assertFalse(saved().contains("[solver]"), saved());
            assertSameAnswer(reported, savedSimulated());
        }
    }

    @Test
    void anOptimisationIsJudgedAsItsFileIsAndKeepsWhatThatSaidOfTheSolver() throws IOException {
        for (String table : List.of("", "[solver]\nmodes = 12\n", "[solver]\nname = \"mode-matching\"\n")) {
            OptimisationReport report = saving(on(OptimizeTask.class, table).with("trials", "2"));
            assertEquals(
                    table.isEmpty() ? DEFAULT : MODAL,
                    report.plan().start().solver().id());
            assertSameAnswer(report.check().simulation(), savedSimulated());
            assertTrue(table.isEmpty() ? !saved().contains("[solver]") : saved().contains(table), saved());
            assertEquals(!table.isEmpty(), report.warnings().toString().contains(DEFAULT + " is more accurate"));
        }
        saving(on(OptimizeTask.class, "").with("trials", "2").with("exact", "yes"));
        assertFalse(saved().contains("[solver]"), saved());
    }

    @Test
    void aSolverThatIsAskedForBothSearchesAndChecksAndIsWritten() {
        OptimisationReport report =
                saving(on(OptimizeTask.class, "").with("trials", "2").with("solver", MODAL));
        assertEquals(MODAL, report.plan().start().solver().id());
        assertEquals(MODAL, savedSimulated().design().solver().id());
    }

    private BudgetReport budget(String solverTable) {
        Fixtures.write(folder, "a.horn.toml", CONE + solverTable);
        Path file = Fixtures.write(folder, "a.budget.toml", """
                format = 1
                frequency = "3.8 GHz"
                [antenna]
                design = "a.horn.toml"
                temperature = "290 K"
                [receiver]
                temperature = "300 K"
                [scene]
                target = "110 K"
                target_half_angle = "40 deg"
                ground = "120 K"
                sky = "5 K"
                altitude = "3 km"
                """);
        return Installed.request(BudgetTask.class)
                .with("file", file.toString())
                .with("trials", "1000")
                .compute(TaskMonitor.NONE);
    }

    @Test
    void aBudgetHasHalfOfTheErrorsThatItsSolverStates() {
        for (String id : List.of(DEFAULT, MODAL)) {
            BudgetReport report = budget(id.equals(DEFAULT) ? "" : "[solver]\nname = '" + id + "'");
            Design design = report.study().simulated().orElseThrow();
            Accuracy stated = design.solver()
                    .estimate(design.problem(1))
                    .orElseThrow()
                    .accuracy()
                    .orElseThrow();
            Map<Input, Estimate> inputs = report.study().budget().radiometer().inputs();
            Estimate vswr = inputs.get(Input.VSWR);
            assertTrue(report.text().contains("simulated by " + id), report.text());
            assertEquals(
                    stated.beamEfficiency().orElseThrow() / 2,
                    inputs.get(Input.EFFICIENCY).deviation(),
                    1e-12);
            // |S11| = (VSWR − 1)/(VSWR + 1), whose slope is 2/(VSWR + 1)².
            assertEquals(stated.s11() / 2, vswr.deviation() * 2 / Math.pow(vswr.value() + 1, 2), 1e-12);
        }
    }
}
