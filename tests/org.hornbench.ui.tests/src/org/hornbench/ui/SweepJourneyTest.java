package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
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
            robot.label("columns 2 and 3 are the reflection in dB, with no phase");
            assertEquals(
                    2,
                    robot.all(FigureChart.class).filter(FigureChart::isVisible).count());
            robot.pick("block", "1: a=1mm");
            assertEquals("1.222", robot.row("4 GHz").getText(2));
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
    void aQuestionIsShownWholeAndItsOptionCanBeTypedOrChosen() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.write(folder, "a.csv", "Frequency (GHz),Value\n3,20\n4,9\n5,7\n"));
            robot.label("more than one way");
            assertTrue(robot.all(Text.class)
                    .anyMatch(text -> text.isVisible()
                            && text.getText().lines().anyMatch(line -> line.startsWith("  --columns 2=vswr "))));
            robot.tab("Report");
            assertTrue(robot.all(Text.class)
                    .anyMatch(text -> text.isVisible() && text.getText().contains("\n  --columns 2=vswr ")));
            robot.type("columns", "2=return_loss_db");
            assertEquals("1.222", robot.row("3 GHz").getText(2));
            robot.type("columns", "");
            robot.field(Combo.class, "column 2").setText("vswr");
            robot.waitFor(() -> robot.row("3 GHz").getText(1).equals("0.9048"));
        }
    }
}
