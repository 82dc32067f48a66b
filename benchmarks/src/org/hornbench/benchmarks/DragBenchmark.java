package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.core.Text;
import org.hornbench.ui.kit.SceneCanvas;
import org.hornbench.ui.kit.Site;

/** Counts the frames that are painted while the 3-D view of a corrugated horn and its pattern is dragged round. */
final class DragBenchmark {
    private static final long DRAG_NANOS = 4_000_000_000L;
    /** A mouse reports 125 times a second. */
    private static final long MOVE_NANOS = 8_000_000;

    private final Shell shell;
    private int frames;

    private DragBenchmark(Shell shell) {
        this.shell = shell;
    }

    /** Opens the horns in the shell of the editor's benchmark, in place of what it holds. */
    static void run(Shell shell) throws IOException {
        String example = Files.readString(Site.examples().resolve("profiled-corrugated.horn.toml"))
                        .replaceFirst("(?m)^frequency = .*", "frequency = \"3.8 GHz\"")
                + "[solver]\nname = \"mode-matching\"\n";
        var benchmark = new DragBenchmark(shell);
        benchmark.measure("45 slots", example);
        benchmark.measure(
                "300 slots", example.replace("\"10 mm\"", "\"1.5 mm\"").replace("\"2 mm\"", "\"0.3 mm\""));
    }

    private void measure(String name, String design) throws IOException {
        Arrays.stream(shell.getChildren()).forEach(Control::dispose);
        Path file = Files.writeString(Files.createTempFile("drag", ".horn.toml"), design);
        Site.of(shell).open(file);
        CTabItem tab = Window.below(shell, CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(item -> item.getText().equals("3-D view"))
                .findFirst()
                .orElseThrow();
        tab.getParent().setSelection(tab);
        tab.getParent().notifyListeners(SWT.Selection, null);
        SceneCanvas canvas = Window.below(shell, SceneCanvas.class).findFirst().orElseThrow();
        waitFor(() -> canvas.scene().rangeDb().isPresent()
                && canvas.settled().isPresent()
                && Site.of(shell).activities().running().isEmpty());
        Files.delete(file);
        canvas.addListener(SWT.Paint, event -> frames++);
        frames = 0;
        var mouse = new Event();
        canvas.notifyListeners(SWT.MouseDown, mouse);
        long start = System.nanoTime();
        for (long due = start; due < start + DRAG_NANOS; due += MOVE_NANOS) {
            mouse.x += 2;
            mouse.stateMask = SWT.BUTTON1;
            canvas.notifyListeners(SWT.MouseMove, mouse);
            long next = due + MOVE_NANOS;
            waitFor(() -> System.nanoTime() > next);
        }
        double rate = frames / ((System.nanoTime() - start) / 1e9);
        double rest = Benchmarks.seconds(() -> waitFor(() -> canvas.settled().isPresent()));
        System.out.println(Text.format(
                "Drag of %s, %d triangles in %d x %d pixels: %.0f frames a second; smooth after %.0f ms",
                name,
                canvas.scene().meshes().stream()
                        .mapToInt(mesh -> mesh.triangles().length / 3)
                        .sum(),
                canvas.getSize().x,
                canvas.getSize().y,
                rate,
                1e3 * rest));
    }

    private void waitFor(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (!shell.getDisplay().readAndDispatch()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
