package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the window does for a plug-in's editors and views, the broken ones too. */
class WorkbenchServicesTest {
    @TempDir
    private Path folder = Path.of("");

    @Test
    void anErrorEndsBackgroundWorkWithAMessage() {
        try (var robot = new Robot(folder)) {
            BackgroundWork work = robot.site.createBackgroundWork(robot.shell, "Simulating");
            List<String> told = new ArrayList<>();
            work.<String>run(
                    0,
                    progress -> {
                        throw new AssertionError("no such mode");
                    },
                    told::add,
                    problem -> told.add(problem.problem()));
            robot.waitFor(() -> !work.isRunning());
            assertEquals(List.of("Hornbench or a plug-in failed: java.lang.AssertionError: no such mode."), told);
            assertEquals(List.of(), robot.site.activities().running());
        }
    }

    @Test
    void aResultThatCannotBeShownIsExplained() {
        try (var robot = new Robot(folder)) {
            ResultPane pane = robot.site.createResultPane(robot.shell);
            robot.shell.layout();
            pane.show(Figure.around("Loss", "x", "y", List.of(Series.segment("", Series.Style.LINE, 0, 0, 1, 1))));
            FigureChart chart = robot.chart("Loss");
            robot.site
                    .createBackgroundWork(robot.shell, "Drawing")
                    .run(
                            0,
                            progress -> 1,
                            result -> {
                                throw new InputException("There is no second cut.", "");
                            },
                            pane::explain);
            robot.label("There is no second cut.");
            assertFalse(chart.isVisible());
        }
    }

    @Test
    void aFollowerHearsOfEachChangeOnceThoughAnotherFails() {
        try (var robot = new Robot(folder)) {
            List<String> heard = new ArrayList<>();
            robot.site.followActiveDocument(
                    robot.shell,
                    active -> active.ifPresent(document -> {
                        throw new InputException("This follower is broken.", "");
                    }));
            robot.site.followActiveDocument(
                    robot.shell, active -> heard.add(active.map(Document::text).orElse("none")));
            Document document = Document.untitled("a", "first");
            robot.opened.add(document);
            robot.site.fire(Site.Change.EDITORS);
            robot.site.fire(Site.Change.EDITORS);
            document.edit("second", "");
            robot.site.fire(Site.Change.EDITORS);
            assertEquals(List.of("none", "first", "second"), heard);
            assertTrue(robot.shell.getText().startsWith("This follower is broken."));
        }
    }
}
