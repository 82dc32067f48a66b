package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.report.TableReport;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A task that a plug-in publishes has a form with no further code. */
class TaskFormJourneyTest {
    private static final TaskParameter<Double> LENGTHS = TaskParameter.of(
                    QuantityParameter.of("length", Dimension.LENGTH, 0, 1, "The lengths to add."))
            .repeated(1)
            .labelled("Guide lengths");
    private static final TaskParameter<Boolean> TWICE = TaskParameter.flag("twice", "Count the way back too.");

    @TempDir
    private Path folder = Path.of("");

    private record Sum(String title, List<TaskParameter<?>> parameters) implements Task<TableReport> {
        @Override
        public String id() {
            return "sum";
        }

        @Override
        public String group() {
            return "Our lab";
        }

        @Override
        public String help() {
            return "Adds lengths.";
        }

        @Override
        public TableReport run(Request<TableReport> request, TaskMonitor monitor) {
            double sum = request.all(LENGTHS).stream().mapToDouble(each -> each).sum();
            return new TableReport(
                    id(), title, List.of(Map.of("path_m", request.get(TWICE) ? 2 * sum : sum)), List.of(), List.of());
        }
    }

    @Test
    void theFormRunsBlamesItsFieldWritesTheReportAndFollowsItsPlugin() throws IOException {
        var installed = new AtomicReference<List<Task<?>>>(List.of(new Sum("Add lengths", List.of(LENGTHS))));
        try (var robot = new Robot(folder)) {
            new TaskView(robot.shell, installed::get, "sum", Map.of(), false);
            robot.shell.layout();
            robot.press("Run");
            robot.label("Guide lengths: This is needed.");
            robot.type("length", "100 mm; 2");
            robot.press("Run");
            robot.label("Guide lengths: \"2\" has no unit.");
            robot.type("length", "100 mm; 2 cm");
            robot.type("out", folder.resolve("out").toString());
            robot.press("Run");
            robot.row("0.12");
            assertTrue(Files.readString(folder.resolve("out/report.html")).contains("0.12"));

            installed.set(List.of(new Sum("Add paths", List.of(LENGTHS, TWICE))));
            robot.site.fire(Site.Change.PLUGINS);
            robot.label("Add paths");
            assertEquals("100 mm; 2 cm", robot.field(Text.class, "length").getText());
            robot.field(Button.class, "twice").setSelection(true);
            robot.field(Button.class, "twice").notifyListeners(SWT.Selection, null);
            robot.press("Run");
            robot.row("0.24");
        }
    }
}
