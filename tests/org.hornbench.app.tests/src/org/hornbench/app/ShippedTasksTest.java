package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.app.jobs.ArgumentReader;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.report.ComparisonReport;
import org.hornbench.report.OptimisationReport;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedTasksTest {
    @Test
    void plainJarsHaveTheTasksThatTheFrameworkHas() {
        assertEquals(
                Installed.tasks().all().stream().map(Task::id).toList(),
                Tasks.fromClassPath().all().stream().map(Task::id).toList());
    }

    @Test
    void everyExampleIsUnderstoodAndNamesFilesThatExist(@TempDir Path folder) {
        ArgumentReader reader = Fixtures.service(
                ArgumentReader.class,
                () -> ServiceLoader.load(ArgumentReader.class).findFirst().orElseThrow());
        for (Task<?> task : Installed.tasks().all()) {
            assertFalse(task.examples().isEmpty(), task.id());
            for (String example : task.examples()) {
                Request<?> request = reader.read(task, List.of(example.split(" ")));
                request.in(folder).check();
                for (TaskParameter<?> parameter : request.parameters()) {
                    assertTrue(parameter.declaration().help().endsWith("."), parameter.key());
                    if (parameter.kind() == TaskParameter.Kind.INPUT) {
                        request.texts(parameter).forEach(name -> assertTrue(Files.exists(Fixtures.path(name)), name));
                    }
                }
            }
        }
    }

    @Test
    void aNamedSolverBothSearchesAndChecksAndIsTheOneWritten(@TempDir Path folder) throws IOException {
        Request<OptimisationReport> request = Installed.request(OptimizeTask.class)
                .with(
                        "design",
                        Fixtures.path("examples/conical-smooth.horn.toml").toString())
                .with("trials", "2")
                .with("output", folder.resolve("a.horn.toml").toString())
                .with("force", "yes");
        for (String solver : List.of("", "mode-matching")) {
            OptimisationReport report = (solver.isEmpty() ? request : request.with("solver", solver))
                    .run(TaskMonitor.NONE)
                    .report();
            String checker = solver.isEmpty() ? "full-wave" : solver;
            assertEquals("mode-matching", report.plan().start().solver().id());
            assertEquals(checker, report.check().simulation().design().solver().id());
            assertEquals(!solver.isEmpty(), report.warnings().toString().contains("full-wave is more accurate"));
            assertTrue(Files.readString(folder.resolve("a.horn.toml")).contains("name = \"" + checker + "\""));
        }
    }

    @Test
    void theFirstFileOfAComparisonCanBeLeftAsItStands() {
        String cuts = Fixtures.path("examples/simulated-cuts.csv").toString();
        Request<ComparisonReport> request = Installed.request(CompareTask.class)
                .with("file", List.of(cuts, cuts))
                .with("step", "smooth width=20deg");
        ToDoubleFunction<Request<ComparisonReport>> widening = each -> {
            List<BeamAnalysis> beams =
                    each.run(TaskMonitor.NONE).report().comparison().beams().getFirst();
            return beams.getLast().beam().get(BeamFigure.HPBW).orElseThrow()
                    - beams.getFirst().beam().get(BeamFigure.HPBW).orElseThrow();
        };
        assertEquals(0, widening.applyAsDouble(request));
        assertTrue(widening.applyAsDouble(request.with("first-as-is", "yes")) > Math.toRadians(1));
    }
}
