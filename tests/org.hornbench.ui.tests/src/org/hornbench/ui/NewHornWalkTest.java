package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Design;
import org.hornbench.horn.Flare;
import org.hornbench.horn.Limit;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wizard, from a specification to a horn in its editor. */
class NewHornWalkTest {
    @TempDir
    private Path folder = Path.of("");

    /** Works the wizard while it is open, and returns the document that it opens. */
    static Document walk(Robot robot, Runnable steps) {
        var failure = new AtomicReference<Optional<Throwable>>(Optional.empty());
        robot.display.asyncExec(() -> {
            try {
                steps.run();
            } catch (RuntimeException | AssertionError e) {
                failure.set(Optional.of(e));
                Arrays.stream(robot.shell.getShells()).forEach(Shell::close);
            }
        });
        robot.site.openNew("design");
        failure.get().ifPresent(thrown -> fail(thrown));
        return robot.opened.getLast();
    }

    /** Goes on to the second page, and chooses a family. */
    static void family(Robot robot, String label) {
        robot.press("Next >");
        TableItem item = robot.row(label);
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.Selection, null);
    }

    private static void choose(Robot robot, String label) {
        Button radio = robot.all(Button.class)
                .filter(each -> each.getText().equals(label))
                .findFirst()
                .orElseThrow();
        Robot.below(radio.getParent(), Button.class).forEach(each -> each.setSelection(each == radio));
        radio.notifyListeners(SWT.Selection, null);
    }

    private static void message(Robot robot, String words) {
        robot.waitFor(() -> robot.all(org.eclipse.swt.widgets.Text.class)
                .anyMatch(each -> each.getText().contains(words)));
    }

    private static boolean isEnabled(Robot robot, String label) {
        return robot.all(Button.class)
                .anyMatch(each -> each.getText().replace("&", "").equals(label) && each.isEnabled());
    }

    private static Design read(Document document) {
        return DesignFile.read(document.snapshot().get(), Fixtures.catalog()).design();
    }

    private static List<String> judged(Design design) {
        return design.requirements().entries().stream()
                .filter(Limit::isJudged)
                .map(limit -> limit.figure().id())
                .toList();
    }

    @Test
    void aGainOverABandOnAStandardGuideIsMetAndNothingElseIsAsked() {
        try (var robot = new Robot(folder)) {
            Design design = read(walk(robot, () -> {
                robot.type("freq", "9.5");
                robot.type("upper", "9");
                message(robot, "Upper end: it is out of range");
                assertFalse(isEnabled(robot, "Next >"));
                robot.type("upper", "10.5");
                choose(robot, "Gain of at least");
                robot.type("gain", "16");
                robot.screenshot("wizard-1");
                family(robot, "Smooth pyramidal horn");
                robot.label("standard-gain horn");
                Combo feed = robot.field(Combo.class, "feed");
                robot.waitFor(() -> feed.getItemCount() > 1 && feed.getItem(1).startsWith("WR"));
                assertEquals(
                        List.of("Made to measure", "WR112", "WR102", "WR90", "WR75"),
                        Arrays.stream(feed.getItems())
                                .map(item -> item.replaceFirst(":.*", ""))
                                .toList());
                robot.pick("feed", feed.getItem(3));
                robot.label("Feed: 22.86 × 10.16 mm");
                robot.screenshot("wizard-2");
                assertFalse(isEnabled(robot, "Finish"));
                robot.press("Next >");
                robot.label("The horn meets what you asked for");
                robot.screenshot("wizard-3");
                robot.press("Finish");
            }));
            assertEquals(List.of("gain"), judged(design));
            assertEquals("WR90", design.dimensions().get(Flare.FEED_GUIDE));
            assertEquals(List.of(9.5e9, 9.75e9, 10e9, 10.25e9, 10.5e9), design.frequenciesHz());
            robot.waitFor(() -> robot.row("Gain").getText(1).contains("16")
                    && IntStream.range(0, 8)
                            .anyMatch(i -> robot.row("Gain").getText(i).equalsIgnoreCase("met")));
        }
    }

    @Test
    void whatAFamilyCannotDoIsSaidAndTheBeamwidthIsKept() {
        try (var robot = new Robot(folder)) {
            Design design = read(walk(robot, () -> {
                robot.type("hpbw", "170");
                family(robot, "Smooth conical horn");
                message(robot, "So wide a beam");
                assertFalse(isEnabled(robot, "Next >"));
                robot.press("< Back");
                robot.type("hpbw", "30");
                choose(robot, "A radiometer");
                robot.toggle("VSWR");
                robot.press("Next >");
                robot.press("Next >");
                assertTrue(robot.label("Not met, by hybrid").getText().contains("Side lobe"));
                assertEquals("met", robot.row("Beamwidth").getText(3));
                robot.screenshot("wizard-4");
                robot.press("Finish");
            }));
            assertEquals(List.of("hpbw", "symmetry", "sidelobe", "knee_efficiency"), judged(design));
        }
    }

    @Test
    void aStoppedSearchGivesItsBestHorn() {
        try (var robot = new Robot(folder)) {
            Design design = read(walk(robot, () -> {
                robot.type("upper", "4.2");
                choose(robot, "A radiometer");
                family(robot, "Conical corrugated horn");
                robot.press("Next >");
                robot.row("Beamwidth");
                robot.press("Stop");
                robot.label("Stopped.");
                robot.press("Finish");
            }));
            assertEquals("conical-corrugated", design.type().id());
            assertEquals(5, design.frequenciesHz().size());
            assertTrue(design.choice().isAutomatic());
        }
    }

    @Test
    void aFeedThatIsMadeToMeasureCarriesABandTooWideForAnyRoundGuide() {
        try (var robot = new Robot(folder)) {
            robot.site.open(Fixtures.path("examples/paraboloid.horn.toml")); // a walk returns the last document
            walk(robot, () -> {
                robot.type("freq", "8.2");
                robot.type("upper", "12.4");
                family(robot, "Smooth conical horn");
                robot.label("cut off at 7.13 GHz");
                robot.waitFor(() -> isEnabled(robot, "Next >"));
                robot.press("Cancel");
            });
        }
    }
}
