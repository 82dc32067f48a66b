package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reflections without phase, and tables that need a word from the user, in the viewer of data. */
class SweepJourneyTest {
    @TempDir
    Path folder;

    @Test
    void variantsWithoutPhaseAreListedAndChosenAndHaveNoSmithChart() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", """
                    "Freq [GHz]","dB(S(1,1)) [] - a='1mm'","dB(S(1,1)) [] - a='2mm'"
                    3,-13.9794,-20
                    4,-20,-26
                    """));
            assertEquals("1.106", robot.row("2: a=2mm").getText(2));
            assertEquals(
                    "Reflection in dB", robot.field(Combo.class, "column 3").getText());
            robot.chart("VSWR");
            assertEquals(
                    2,
                    robot.all(FigureChart.class).filter(FigureChart::isVisible).count());
            robot.pick("sweep", "1: a=1mm");
            assertEquals("1.222", robot.row("4 GHz").getText(2));
            robot.tab("Smith chart");
            robot.label("no Smith chart");
        }
    }

    @Test
    void aSweepWithNoHeadingsIsNotTakenForAPattern() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.txt", "75 -6\n80 -10\n85 -20\n90 -10\n95 -6\n"));
            assertEquals("1.222", robot.row("85 GHz").getText(2));
        }
    }

    @Test
    void aQuestionIsAnsweredByAButtonOrAList() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "Frequency (GHz),Value\n3,20\n4,9\n5,7\n"));
            robot.label("more than one way");
            assertEquals(List.of(), AnalysisSteps.jargon(robot));
            robot.press(robot.all(Button.class)
                    .map(Button::getText)
                    .filter(text -> text.contains("return loss"))
                    .findFirst()
                    .orElseThrow());
            assertEquals("1.222", robot.row("3 GHz").getText(2));
            assertEquals("Return loss, dB", robot.field(Combo.class, "column 2").getText());
            robot.pick("column 2", "VSWR");
            robot.waitFor(() -> robot.row("3 GHz").getText(1).equals("0.9048"));
        }
    }
}
