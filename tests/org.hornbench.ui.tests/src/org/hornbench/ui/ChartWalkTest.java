package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.hornbench.core.InputException;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Cuts;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Raster;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.PageView;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The controls that every chart and table has, worked as a user works them. */
class ChartWalkTest {
    private static final double[] ANGLES = {-90, -45, 0, 45, 90};

    @TempDir
    private Path folder = Path.of("");

    private static Figure pattern(double edgeDb) {
        double[] levels = {edgeDb, -10, 0, -10, edgeDb};
        var e = new Series("E-plane", Series.Style.LINE, Series.E_PLANE, ANGLES, levels);
        var h = new Series(
                "H-plane", Series.Style.LINE, Series.H_PLANE, ANGLES, new double[] {-40, -40, -40, -40, -40});
        var further = new Series("φ = 30°", Series.Style.LINE, Series.NO_PLANE, ANGLES, levels);
        return new Figure(
                        "Pattern",
                        Figure.Frame.CARTESIAN,
                        new Axis("θ (deg)", -90, 90),
                        new Axis("Level (dB)", -60, 2),
                        List.of(e, h),
                        List.of())
                .withCuts(new Cuts(List.of(further), Map.of(e, 15.0, h, 15.0, further, 15.0), Optional.empty()));
    }

    private static void mouse(Control control, int type, int x, int y) {
        var event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        control.notifyListeners(type, event);
    }

    private static void press(Robot robot, String button) {
        Canvas tool = robot.field(Canvas.class, button);
        assertTrue(tool.isVisible(), button);
        mouse(tool, SWT.MouseUp, 2, 2);
    }

    private static void pickCut(FigureChart chart, int index) {
        chart.plot().getMenu().notifyListeners(SWT.Show, null);
        assertEquals("Cuts", chart.plot().getMenu().getItem(0).getText());
        chart.plot().getMenu().getItem(0).getMenu().getItem(index).notifyListeners(SWT.Selection, null);
    }

    private static List<String> names(FigureChart chart) {
        return chart.shown().orElseThrow().series().stream()
                .map(Series::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Waits until a pixel of the screen has a colour. */
    private static void awaitColour(Robot robot, Control control, Point at, int rgb) {
        robot.waitFor(() -> {
            var image = new Image(robot.display, 1, 1);
            var screen = new GC(robot.display);
            screen.copyArea(image, control.toDisplay(at).x, control.toDisplay(at).y);
            ImageData data = image.getImageData();
            screen.dispose();
            image.dispose();
            return data.palette.getRGB(data.getPixel(0, 0)).equals(new RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
        });
    }

    @Test
    void whatIsChosenInAPageStaysAsResultsArrive() {
        try (var robot = new Robot(folder)) {
            var page = new PageView(robot.shell);
            robot.shell.layout();
            page.show(new Page("Report").figure(pattern(-30)));
            FigureChart chart = robot.chart("Pattern");
            awaitColour(robot, chart.plot(), chart.pixel(20, -40), 0xD55E00);

            Canvas legend = robot.field(Canvas.class, "legend");
            for (int x = 0; x < legend.getSize().x && names(chart).size() == 2; x += 4) {
                mouse(legend, SWT.MouseUp, x, 6);
            }
            assertEquals(List.of("H-plane"), names(chart));
            pickCut(chart, 2);
            press(robot, "dBi");
            press(robot, "Axes");
            robot.type("Y from", "50");
            robot.label("must be below");
            robot.type("Y from", "−30,5");
            var to = robot.field(org.eclipse.swt.widgets.Text.class, "X to");
            to.notifyListeners(SWT.FocusIn, null);
            to.insert("45"); // over what stood there
            robot.press("Close");
            Point corner = chart.pixel(-90, -15);
            mouse(chart.plot(), SWT.MouseDoubleClick, corner.x, corner.y);

            page.explain(new InputException("It failed.", "Give --cone 10deg."));
            assertFalse(robot.label("It failed.").getText().contains("--"));
            page.show(new Page("Report").banner(true, "Met.").figure(pattern(-20)));
            chart = robot.chart("Pattern");
            Figure shown = chart.shown().orElseThrow();
            assertEquals(List.of("H-plane", "φ = 30°"), names(chart));
            assertEquals(new Axis("θ (deg)", -90, 45), shown.x());
            assertEquals(new Axis("Directivity (dBi)", -30.5, 20), shown.y());
            assertEquals(
                    "M1 φ = 30°: −90.0°, −5.00 dBi", shown.markers().getLast().label());
            awaitColour(robot, chart.plot(), chart.pixel(20, -25), 0xD55E00);
            press(robot, "Reset");
            assertEquals(90, chart.shown().orElseThrow().x().max());
            press(robot, "Polar");
            assertEquals(Figure.Frame.POLAR, chart.shown().orElseThrow().frame());

            // A cut that was switched off can be brought back where it is the only one.
            pickCut(chart, 1);
            Figure lone = pattern(-20).with(pattern(-20).series().subList(1, 2), List.of());
            page.show(new Page("Report").figure(lone));
            assertEquals(List.of(), names(chart));
            pickCut(chart, 0);
            assertEquals(List.of("H-plane"), names(chart));
        }
    }

    @Test
    void aDrawingIsPickedAndHeldInItsOwnUnits() {
        try (var robot = new Robot(folder)) {
            robot.site.settings().set(Settings.LENGTH_UNIT, "in");
            var chart = new FigureChart(robot.shell);
            robot.shell.layout();
            Series metal = Series.metal(new double[] {0, 40, 40, 0}, new double[] {30, 30, 50, 50});
            var ray = new Series("", Series.Style.RAY, 0, new double[] {0, 100}, new double[] {0, 20});
            var map = new Raster(
                    new Axis("z (mm)", 60, 100),
                    new Axis("r (mm)", 30, 50),
                    new double[][] {{1, Double.NaN}},
                    new Axis("Field", -1, 1),
                    Raster.Scale.DIVERGING);
            Figure section = new Figure(
                            "Section",
                            Figure.Frame.TO_SCALE,
                            new Axis("z (mm)", 0, 100),
                            new Axis("r (mm)", 0, 50),
                            List.of(metal, ray),
                            List.of())
                    .withRaster(map);
            chart.show(Optional.of(section));
            BiFunction<Double, Double, Point> pixel =
                    (z, r) -> new Point((int) chart.pixelOf(z, r)[0], (int) chart.pixelOf(z, r)[1]);
            awaitColour(robot, chart.plot(), pixel.apply(21.0, 41.0), 0xAEB7C2);
            awaitColour(robot, chart.plot(), pixel.apply(71.0, 41.0), 0x7A0C22);
            awaitColour(robot, chart.plot(), pixel.apply(91.0, 41.0), 0xFFFFFF);
            double[] at = chart.pixelOf(25.4, 12.7);
            assertArrayEquals(new double[] {25.4, 12.7}, chart.dataAt(at[0], at[1]), 1e-9);
            assertEquals(at[0], chart.pixel(1, 0.5).x + 0.5, 0.5);
            assertEquals(chart.pixelOf(35.4, 12.7)[0] - at[0], at[1] - chart.pixelOf(25.4, 22.7)[1], 1e-9, "to scale");

            List<String> clicks = new ArrayList<>();
            chart.onPointClicked((series, point) -> clicks.add(series + " " + point));
            Stream.of(pixel.apply(70.0, 14.0), pixel.apply(70.0, 25.0))
                    .forEach(place -> mouse(chart.plot(), SWT.MouseUp, place.x, place.y));
            assertEquals(List.of("1 1"), clicks);
            chart.highlight(1, 0);
            awaitColour(
                    robot, chart.plot(), new Point(pixel.apply(0.0, 0.0).x + 1, pixel.apply(0.0, 0.0).y - 2), 0x0072B2);

            chart.holdAxes(true);
            chart.show(Optional.of(section.withAxes(new Axis("z (mm)", 0, 300), section.y())));
            assertArrayEquals(at, chart.pixelOf(25.4, 12.7));
            chart.holdAxes(false);
            chart.show(Optional.of(section.withAxes(new Axis("z (mm)", 0, 300), section.y())));
            assertTrue(chart.pixelOf(25.4, 12.7)[0] < at[0] / 2);
        }
    }

    @Test
    void chartsScrollBeforeTheyGetSmallAndStayInsideTheirPanel() {
        try (var robot = new Robot(folder)) {
            robot.shell.setLayout(null);
            robot.shell.setBackground(new Color(1, 2, 3));
            Composite panel = Widgets.panel(robot.shell, 1, 0);
            panel.setBounds(0, 0, 700, 150);
            var row = new FigureRow(panel);
            panel.layout();
            row.show(Collections.nCopies(4, pattern(-30)));
            for (FigureChart chart : row.charts()) {
                assertTrue(
                        chart.plot().getSize().x >= 250 && chart.plot().getSize().y >= 140,
                        chart.plot().getSize().toString());
            }
            assertTrue(robot.all(ScrolledComposite.class)
                    .findFirst()
                    .orElseThrow()
                    .getVerticalBar()
                    .isVisible());
            FigureChart cut = row.charts().getFirst();
            awaitColour(robot, cut, new Point(2, 140), 0xFFFFFF);
            // Where the rest of its upright label and its H-plane would be.
            IntStream.range(6, 22).forEach(x -> awaitColour(robot, robot.shell, new Point(x, 152), 0x010203));
            awaitColour(robot, robot.shell, new Point(200, 160), 0x010203);
            panel.setSize(1100, 600);
            assertEquals(
                    new Rectangle(550, 300, 550, 300), row.charts().getLast().getBounds());
        }
    }

    @Test
    void aLongTableFollowsTheUnitAndIsSelectedAndExported() throws IOException {
        try (var robot = new Robot(folder)) {
            var view = new TextTableView(robot.shell);
            robot.shell.layout();
            var made = new AtomicInteger();
            Table table = view.table();
            table.addListener(SWT.SetData, event -> made.incrementAndGet());
            view.show(new TextTable(
                    List.of("Name", "Limit", "Worst", "z (mm)"),
                    IntStream.range(0, 20_000)
                            .mapToObj(i -> List.of("=row " + i, "≤ 600 mm", "575.8 mm", "-" + i + ".5"))
                            .toList()));
            robot.site.settings().set(Settings.LENGTH_UNIT, "cm");
            robot.site.fire(Site.Change.APPEARANCE);
            view.selectRow(19_999);
            robot.waitFor(() -> made.get() > 0);
            assertTrue(made.get() < 500, made + " rows were made");
            assertEquals(
                    List.of("≤ 60 cm", "57.58 cm", "-1999.95"),
                    IntStream.of(1, 2, 3)
                            .mapToObj(table.getItem(19_999)::getText)
                            .toList());
            assertEquals(SWT.NONE, table.getScrollbarsMode() & SWT.SCROLLBAR_OVERLAY);
            assertTrue(table.getVerticalBar().isVisible());
            List<Integer> selected = new ArrayList<>();
            view.onRowSelected(selected::add);
            table.notifyListeners(SWT.Selection, null);
            assertEquals(List.of(19_999), selected);
            Path file = folder.resolve("table.csv");
            robot.chosen = Optional.of(file);
            table.getMenu().getItem(table.getMenu().getItemCount() - 1).notifyListeners(SWT.Selection, null);
            robot.waitFor(() -> Files.exists(file));
            assertEquals(
                    List.of("Name,Limit,Worst,z (cm)", "'=row 0,≤ 60 cm,57.58 cm,-0.05"),
                    Files.readAllLines(file).subList(0, 2));
        }
    }

    // The contrast ratio of WCAG 2, which asks 4.5 of text.
    @Test
    void messagesCanBeReadInBothThemes() {
        try (var robot = new Robot(folder)) {
            assertFalse(Theme.of(robot.shell).dark());
            for (Theme theme : List.of(new Theme(false), new Theme(true))) {
                for (Color text : List.of(theme.bad(), theme.warning(), theme.good(), theme.accent(), theme.faint())) {
                    for (Color ground : List.of(
                            theme.paper(), theme.dark() ? new Color(0x35, 0x35, 0x35) : new Color(0xF6, 0xF5, 0xF4))) {
                        double ratio = (luminance(text) + 0.05) / (luminance(ground) + 0.05);
                        assertTrue(Math.max(ratio, 1 / ratio) >= 4.5, text + " on " + ground);
                    }
                }
            }
        }
    }

    private static double luminance(Color colour) {
        DoubleUnaryOperator linear = part -> Math.pow((part / 255 + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(colour.getRed())
                + 0.7152 * linear.applyAsDouble(colour.getGreen())
                + 0.0722 * linear.applyAsDouble(colour.getBlue());
    }
}
