package org.hornbench.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.ToDoubleFunction;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.jobs.ArgumentReader;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.report.ComparisonReport;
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
