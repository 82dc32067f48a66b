package org.hornbench.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.hornbench.report.figure.Axis;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.ui.kit.FigureChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads a chart off the screen as a ruler would, by its painted ticks, and asks nothing of its scale. */
class ChartRegisterTest {
    private static final RGB CURVE = new RGB(0xD5, 0x5E, 0x00);

    @TempDir
    private Path folder = Path.of("");

    /** Returns a step from −40 dB to −10 dB at 50°. Both axes end on a tick. */
    private static Figure step(String label) {
        var line =
                new Series("H-plane", Series.Style.LINE, Series.H_PLANE, new double[] {-90, 50, 50, 90}, new double[] {
                    -40, -40, -10, -10
                });
        return new Figure(
                "Step",
                Figure.Frame.CARTESIAN,
                new Axis("θ (deg)", -90, 90),
                new Axis(label, -60, 0),
                List.of(line),
                List.of());
    }

    @Test
    void curvesAreInRegisterWithTheTicksAtEverySize() {
        try (var robot = new Robot(folder)) {
            robot.display.setCursorLocation(robot.display.getBounds().width - 1, 0); // or its readout hides the curve
            robot.shell.setLayout(null);
            var chart = new FigureChart(robot.shell);
            for (Point size : List.of(new Point(1100, 600), new Point(380, 260), new Point(700, 330))) {
                chart.setBounds(0, 0, size.x, size.y);
                chart.show(Optional.of(step("Level of a cut whose label is longer than the chart is tall (dB)")));
                assertInRegister(robot, chart);
                chart.setSize(size.x - 70, size.y + 40);
                assertInRegister(robot, chart);
            }
        }
    }

    private static void assertInRegister(Robot robot, FigureChart chart) {
        Point plot = chart.plot().getSize();
        // Within two pixels. The screen may show half of a painting for a moment, so this is waited for.
        robot.waitFor(() -> read(chart)
                .filter(read -> Math.abs(read[0] - 50) <= 2 * 180.0 / plot.x
                        && Math.abs(read[1] + 40) <= 2 * 60.0 / plot.y
                        && Math.abs(read[2] + 10) <= 2 * 60.0 / plot.y)
                .isPresent());
    }

    /** Returns the step's angle and its two levels, once the curve and the ticks have been painted. */
    private static Optional<double[]> read(FigureChart chart) {
        chart.getShell().update();
        var image = new Image(chart.getDisplay(), chart.getSize().x, chart.getSize().y);
        var screen = new GC(chart.getDisplay());
        screen.copyArea(image, chart.toDisplay(0, 0).x, chart.toDisplay(0, 0).y);
        ImageData data = image.getImageData();
        screen.dispose();
        image.dispose();
        BiFunction<Integer, Integer, RGB> at = (x, y) -> data.palette.getRGB(data.getPixel(x, y));
        Rectangle plot = chart.getDisplay()
                .map(
                        chart.plot(),
                        chart,
                        0,
                        0,
                        chart.plot().getSize().x,
                        chart.plot().getSize().y);

        int[] across = IntStream.range(plot.x - 2, data.width)
                .filter(x -> isInk(at.apply(x, plot.y + plot.height + 2)))
                .toArray();
        int[] down = IntStream.rangeClosed(plot.y - 2, plot.y + plot.height + 2)
                .filter(y -> isInk(at.apply(plot.x - 3, y)))
                .toArray();
        IntFunction<OptionalDouble> height = x -> IntStream.range(plot.y, plot.y + plot.height)
                .filter(y -> at.apply(x, y).equals(CURVE))
                .average();
        OptionalDouble edge = IntStream.range(0, data.width)
                .filter(x -> at.apply(x, plot.y + plot.height / 2).equals(CURVE))
                .average();
        OptionalDouble low = height.apply(plot.x + 10);
        OptionalDouble high = height.apply(plot.x + plot.width - 10);
        if (across.length < 3 || down.length < 3 || edge.isEmpty() || low.isEmpty() || high.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                new double[] {-90 + 180 * share(across, edge), -60 * share(down, low), -60 * share(down, high)});
    }

    private static boolean isInk(RGB colour) {
        return colour.green < 200;
    }

    private static double share(int[] ticks, OptionalDouble pixel) {
        return (pixel.orElseThrow() - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]);
    }
}
