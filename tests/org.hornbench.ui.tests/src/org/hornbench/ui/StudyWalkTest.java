package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies are set up in a table, run, applied and saved. */
class StudyWalkTest {
    private static final String HORN = """
        format = 1
        type = "conical-smooth"
        frequency = "3.8 GHz"

        [horn]
        feed_radius = "28 mm"
        feed_length = "50 mm"
        aperture_radius = "100 mm"  # at the rim
        flare_length = "300 mm"

        [requirements]
        defaults = "none"
        hpbw = "24 deg"
        vswr = 1.5
        """;

    @TempDir
    private Path folder = Path.of("");

    private static Table table(Robot robot, String id) {
        return robot.until(() -> robot.all(Table.class)
                .filter(each -> each.isVisible() && id.equals(each.getData()))
                .findFirst());
    }

    private static TableItem dimension(Robot robot, String label) {
        Table table = table(robot, "dimensions");
        return robot.until(() -> Arrays.stream(table.getItems())
                .filter(item -> item.getText().equals(label))
                .findFirst());
    }

    private static List<String> cells(TableItem item) {
        return IntStream.range(1, item.getParent().getColumnCount())
                .mapToObj(item::getText)
                .toList();
    }

    static void tick(Robot robot, String label, boolean ticked) {
        TableItem item = dimension(robot, label);
        item.setChecked(ticked);
        var event = new Event();
        event.item = item;
        event.detail = SWT.CHECK;
        item.getParent().notifyListeners(SWT.Selection, event);
    }

    /** Clicks a cell, types over it and presses Enter. */
    static void typeIn(Robot robot, String label, String heading, String text) {
        TableItem item = dimension(robot, label);
        Table table = item.getParent();
        table.showItem(item);
        int column = Arrays.stream(table.getColumns())
                .map(TableColumn::getText)
                .toList()
                .indexOf(heading);
        Text editor = robot.until(() -> {
            var click = new Event();
            click.button = 1;
            click.count = 1;
            click.x = item.getBounds(column).x + 4;
            click.y = item.getBounds(column).y + 4;
            table.notifyListeners(SWT.MouseDown, click);
            return Robot.below(table, Text.class).filter(Text::getVisible).findFirst();
        });
        editor.setText(text);
        editor.notifyListeners(SWT.DefaultSelection, new Event());
    }

    private static void set(Robot robot, String key, String text) {
        robot.until(() -> robot.all(Text.class)
                        .filter(each -> each.isVisible() && ("study." + key).equals(each.getData()))
                        .findFirst())
                .setText(text);
    }

    private static void run(Robot robot, String ending) {
        robot.press("Start");
        robot.label(ending);
        robot.waitFor(() -> isOffered(robot, "Start"));
    }

    private static boolean isOffered(Robot robot, String button) {
        return robot.all(Button.class)
                .anyMatch(each ->
                        each.isVisible() && each.isEnabled() && each.getText().equals(button));
    }

    private static boolean says(Robot robot, String words) {
        return robot.all(Label.class)
                .anyMatch(each -> each.isVisible() && each.getText().contains(words));
    }

    private static List<Series> limits(Figure figure) {
        return figure.series().stream()
                .filter(each -> each.style() == Series.Style.LIMIT)
                .toList();
    }

    private Document open(Robot robot, String text, String page) {
        robot.site.open(Fixtures.write(folder, "a.horn.toml", text));
        robot.tab(page);
        return robot.opened.getLast();
    }

    @Test
    void aSweepIsSetUpByTicksAndAppliesNothingButItsRow() {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, HORN, "Sweep");
            robot.label("Tick at least one dimension");
            assertFalse(isOffered(robot, "Start"));
            tick(robot, "Aperture radius", true);
            assertEquals(List.of("100 mm", "90 mm", "110 mm", "11"), cells(dimension(robot, "Aperture radius")));
            typeIn(robot, "Aperture radius", "Maximum", "12 yards");
            robot.label("is not in a unit of length");
            typeIn(robot, "Aperture radius", "Maximum", "120");
            typeIn(robot, "Aperture radius", "Points", "3");
            assertEquals(
                    HORN.replace("format = 1", "format = 2") + "\n[sweep.vary]\naperture_radius = \"90 mm:120 mm:3\"\n",
                    document.text());
            robot.label("solved by hybrid, as on the Prediction page");
            run(robot, "3 designs by hybrid");
            Figure widths = robot.chart("Beamwidth").shown().orElseThrow();
            assertArrayEquals(
                    new double[] {90, 105, 120}, widths.series().getFirst().x(), 1e-9);
            assertArrayEquals(
                    new double[] {23, 25},
                    limits(widths).stream().mapToDouble(each -> each.y()[0]).toArray(),
                    1e-9);

            // Neither the set-up nor the swept dimension dates the result. Any other dimension does.
            tick(robot, "Feed length", true);
            document.edit(document.text().replace("\"100 mm\"", "\"101 mm\""), "");
            robot.waitFor(() -> dimension(robot, "Aperture radius").getText(1).equals("101 mm"));
            assertFalse(says(robot, "Out of date"));
            document.edit(document.text().replace("\"300 mm\"", "\"333 mm\""), "");
            robot.label("Out of date");
            robot.screenshot("sweep-out-of-date");

            String before = document.text();
            Table results = table(robot, "results");
            results.select(1);
            results.notifyListeners(SWT.Selection, null);
            robot.press("Apply the row");
            assertEquals(before.replace("\"101 mm\"", "\"105 mm\""), document.text());
            document.undo();
            assertEquals(before, document.text());
            tick(robot, "Feed length", false);
            tick(robot, "Aperture radius", false);
            assertEquals(HORN.replace("\"100 mm\"", "\"101 mm\"").replace("\"300 mm\"", "\"333 mm\""), document.text());
        }
    }

    @Test
    void anOptimisationKeepsToItsTicksAndItsCurveRunsToTheLastTrial() {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, HORN, "Optimise");
            assertEquals(List.of("300 mm", "255 mm", "345 mm"), cells(dimension(robot, "Flare length")));
            assertFalse(dimension(robot, "Feed radius").getChecked());
            assertEquals(HORN, document.text());
            tick(robot, "Flare length", false);
            typeIn(robot, "Aperture radius", "Minimum", "5 in");
            robot.label("the minimum must be less than the maximum");
            assertFalse(isOffered(robot, "Start"));
            typeIn(robot, "Aperture radius", "Minimum", "95");
            set(robot, "trials", "13");
            run(robot, "Solved by hybrid");
            robot.label("The best of 13 trials");
            double[] trials = robot.chart("Convergence")
                    .shown()
                    .orElseThrow()
                    .series()
                    .getFirst()
                    .x();
            assertEquals(13, trials[trials.length - 1]);
            String before = document.text();
            robot.press("Apply the best");
            assertNotEquals(before, document.text());
            assertEquals(before, document.text().replaceFirst("\"[\\d.]+ mm\"  # at", "\"100 mm\"  # at"));
            robot.waitFor(() -> isOffered(robot, "Start"));
            assertFalse(says(robot, "Out of date"));
        }
    }

    @Test
    void proposedLimitsAreRoundAndStayOnceTheyHaveBeenRun() {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, HORN.replace("100 mm", "97.028 mm"), "Optimise");
            assertEquals(List.of("97.028 mm", "82 mm", "112 mm"), cells(dimension(robot, "Aperture radius")));
            set(robot, "trials", "3");
            run(robot, "Solved by hybrid");
            assertTrue(document.text().contains("aperture_radius = \"82 mm:112 mm\""), document.text());
        }
    }

    @Test
    void tolerancesAreSavedAndComeBackWithTheDesign() {
        try (var robot = new Robot(folder)) {
            Document document = open(robot, HORN, "Tolerance");
            tick(robot, "Feed length", false);
            typeIn(robot, "Aperture radius", "Tolerance", "2");
            set(robot, "length", "0.2");
            set(robot, "trials", "15");
            document.saveAs(folder.resolve("b.horn.toml"));
            robot.site.open(folder.resolve("b.horn.toml"));
            robot.tab("Tolerance");
            assertEquals(List.of("100 mm", "± 2 mm", "98 mm", "102 mm"), cells(dimension(robot, "Aperture radius")));
            assertEquals("± 0.2 mm", dimension(robot, "Flare length").getText(2));
            assertFalse(dimension(robot, "Feed length").getChecked());
            run(robot, "of 15 trials (");
            assertEquals("Aperture radius", table(robot, "results").getItem(0).getText());
            robot.pick("chart1", "VSWR");
            assertEquals(
                    1.5,
                    limits(robot.chart("VSWR at").shown().orElseThrow())
                            .getFirst()
                            .x()[0]);
            assertTrue(isOffered(robot, "Apply the worst"));
            Document reopened = robot.opened.getLast();
            reopened.edit(reopened.text().replace("\"100 mm\"", "\"110 mm\""), "");
            robot.label("Out of date");
            assertFalse(isOffered(robot, "Apply the worst"));
        }
    }

    @Test
    void aSetUpLeavesThePredictionAlone() {
        try (var robot = new Robot(folder)) {
            Document document = open(
                    robot,
                    HORN.replace("[requirements]", "[solver]\nname = " + "\"mode-matching\"\n[requirements]"),
                    "Prediction");
            FigureChart chart = robot.chart("Pattern at");
            robot.waitFor(() -> robot.site.activities().running().isEmpty() && !chart.isStale());
            double[] levels = chart.shown().orElseThrow().series().getFirst().y();
            robot.tab("Sweep");
            tick(robot, "Flare length", true);
            assertFalse(chart.isStale());
            document.undo();
            robot.waitFor(() -> !dimension(robot, "Flare length").getChecked());
            robot.tab("Prediction");
            assertFalse(chart.isStale());
            assertArrayEquals(
                    levels, chart.shown().orElseThrow().series().getFirst().y());
            document.edit(document.text().replace("format = 1", "format = 2") + "[sweep]\nsolvr = 1\n", "");
            robot.label("solvr");
        }
    }

    @Test
    void aChoiceIsSweptWholeAndATableOfSectionsIsLeftAsItIs() {
        try (var robot = new Robot(folder)) {
            open(robot, HORN, "Sweep");
            tick(robot, "Rim", true);
            assertEquals(List.of("flat", "flat", "knife", "3"), cells(dimension(robot, "Rim")));
            run(robot, "3 designs by");
            assertEquals("round", table(robot, "results").getItem(1).getText());

            String sections = "length_mm,radius_mm\n50,28\n40,40\n";
            robot.site.open(Fixtures.write(folder, "a.csv", sections));
            robot.type("frequency", "3.8 GHz");
            robot.tab("Sweep");
            tick(robot, "Radius 2", true);
            typeIn(robot, "Radius 2", "Points", "2");
            run(robot, "2 designs by");
            assertEquals(sections, robot.opened.getLast().text());
        }
    }

    @Test
    void aColumnIsTakenApartAndARowThatTheDesignHasLostIsNamed() {
        try (var robot = new Robot(folder)) {
            String spline = HORN.replace("conical-smooth", "conical-spline")
                    .replace("format = 1", "format = 2")
                    .replace("aperture_radius = \"100 mm\"", "radii = [\"50 mm\", \"80 mm\", \"100 mm\"]");
            Document document =
                    open(robot, spline + "[optimize.vary]\nradii = \"10 %\"\n\"radii[7]\" = \"5 %\"\n", "Optimise");
            robot.label("The design no longer gives");
            tick(robot, "Radii[7]", false);
            assertEquals(List.of("80 mm", "72 mm", "88 mm"), cells(dimension(robot, "Radius 2")));
            tick(robot, "Radius 2", false);
            assertTrue(
                    document.text().endsWith("[optimize.vary]\n\"radii[1]\" = \"10 %\"\n\"radii[3]\" = \"10 %\"\n"),
                    document.text());
            robot.waitFor(() -> isOffered(robot, "Start"));
        }
    }

    // The wizard writes a guide's sizes beside its name.
    @Test
    void aNamedGuideIsTolerancedAndSweptByItsSize() {
        try (var robot = new Robot(folder)) {
            Document document = open(
                    robot,
                    HORN.replace("feed_radius = \"28 mm\"", "feed_guide = \"WC240\"\nfeed_diameter = \"2.403 in\"")
                            .replace("hpbw = \"24 deg\"\n", ""),
                    "Tolerance");
            set(robot, "trials", "4");
            run(robot, "The yield is 100.0 % of 4 trials");
            robot.tab("Sweep");
            tick(robot, "Feed diameter", true);
            typeIn(robot, "Feed diameter", "Points", "2");
            run(robot, "2 meet every requirement");
            Table results = table(robot, "results");
            results.select(0);
            results.notifyListeners(SWT.Selection, null);
            robot.press("Apply the row");
            assertFalse(document.text().contains("feed_guide"), document.text());
        }
    }

    @Test
    void aSweepTabulatesARequiredFigureWhereItIsWorst() {
        try (var robot = new Robot(folder)) {
            open(
                    robot,
                    HORN.replace("\"3.8 GHz\"", "\"3.6 GHz:4.4 GHz:3\"")
                            .replace("hpbw = \"24 deg\"\nvswr = 1.5", "gain = \"30 dB\""),
                    "Sweep");
            tick(robot, "Flare length", true);
            typeIn(robot, "Flare length", "Points", "2");
            run(robot, "worst in the band");
            robot.waitFor(() -> table(robot, "results").getItemCount() == 2);
            double atLowerEnd = robot.chart("Gain")
                    .shown()
                    .orElseThrow()
                    .series()
                    .getFirst()
                    .y()[0];
            assertEquals(
                    List.of("misses Gain", org.hornbench.core.Text.format("%.2f dBi", atLowerEnd)),
                    cells(table(robot, "results").getItem(0)).subList(0, 2));
        }
    }
}
