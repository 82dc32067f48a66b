package org.hornbench.ui.design.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.ISeries;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignPartTest {
    private final DesignPart part = new DesignPart();
    private Shell shell;

    @BeforeEach
    void openShell() {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        shell = new Shell(Display.getDefault());
        shell.setLayout(new FillLayout());
        shell.setSize(1300, 700);
        shell.open();
    }

    @AfterEach
    void closeShell() {
        part.stop();
        Optional.ofNullable(shell).ifPresent(Shell::dispose);
    }

    private static <T> Stream<T> find(Control control, Class<T> type) {
        Stream<T> below = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> find(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), below);
    }

    private Optional<Chart> chart(String title) {
        return find(shell, Chart.class)
                .filter(chart -> chart.isVisible() && chart.getTitle().getText().equals(title))
                .findFirst();
    }

    private void waitFor(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (shell.getDisplay().readAndDispatch() || !condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "The window never showed what was expected");
            Thread.sleep(1);
        }
    }

    @Test
    void showsTheSectionToScaleAndTheSolversOwnPatterns() throws InterruptedException {
        part.open(shell, Fixtures.path("examples/profile.horn.toml"), Fixtures.catalog(), design -> {});
        waitFor(() -> chart("Pattern at 3.8 GHz").isPresent());
        Combo frequency = find(shell, Combo.class).findFirst().orElseThrow();
        frequency.select(2);
        frequency.notifyListeners(SWT.Selection, null);

        Prediction expected = Simulation.run(
                        Fixtures.design("examples/profile.horn.toml"), BeamOptions.DEFAULTS, 1, Progress.NONE)
                .predictions()
                .get(2);
        ISeries<?> ePlane =
                chart("Pattern at 3.9 GHz").orElseThrow().getSeriesSet().getSeries()[0];
        assertEquals("E-plane", ePlane.getDescription());
        assertArrayEquals(
                expected.analysis().orElseThrow().plane(0).orElseThrow().main().values(), ePlane.getYSeries(), 1e-6);

        Chart section = chart("Section").orElseThrow();
        DoubleFunction<Point> pixel = mm -> new Point(
                section.getAxisSet().getXAxis(0).getPixelCoordinate(mm),
                section.getAxisSet().getYAxis(0).getPixelCoordinate(mm));
        waitFor(() -> Math.abs(pixel.apply(100).x - pixel.apply(0).x + pixel.apply(100).y - pixel.apply(0).y) <= 2);
        assertArrayEquals(
                new double[] {28, 28, 56, 118},
                section.getSeriesSet().getSeries()[1].getYSeries(),
                1e-9);
    }

    @Test
    void explainsABadFileAndRecoversOnReload(@TempDir Path folder) throws Exception {
        String good = Files.readString(Fixtures.path("examples/conical-smooth.horn.toml"));
        part.open(
                shell,
                Fixtures.write(folder, "a.horn.toml", good.replace("3.8 GHz", "2 GHz")),
                Fixtures.catalog(),
                design -> {});
        waitFor(() ->
                find(shell, Label.class).anyMatch(label -> label.getText().contains("a.horn.toml:5: 2 GHz is below")));
        Fixtures.write(folder, "a.horn.toml", good);
        find(shell, Button.class).findFirst().orElseThrow().notifyListeners(SWT.Selection, null);
        waitFor(() -> chart("Pattern at 3.8 GHz").isPresent());
    }
}
