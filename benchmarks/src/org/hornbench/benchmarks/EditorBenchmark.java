package org.hornbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Site;

/** Times an edit of the conical dual-mode example, up to the painting of its new pattern, beside the solver alone. */
final class EditorBenchmark {
    private static final int WARM_UP = 40;
    private static final int ROUNDS = 31;

    private final Display display;
    private final Shell shell;
    private final Catalog catalog = Catalog.fromClassPath();

    private EditorBenchmark(Window window) {
        display = window.display;
        shell = window.shell;
    }

    static void run() throws IOException {
        new EditorBenchmark(new Window()).measure();
    }

    private void measure() throws IOException {
        Site.of(shell).open(Site.examples().resolve("conical-dual-mode.horn.toml"));
        Text field = Window.below(shell, Text.class)
                .filter(text -> "aperture_radius".equals(text.getData()))
                .findFirst()
                .orElseThrow();
        Supplier<Optional<FigureChart>> fresh = () -> Window.below(shell, FigureChart.class)
                .filter(chart -> !chart.isStale()
                        && chart.shown()
                                .filter(figure -> figure.title().startsWith("Pattern"))
                                .isPresent())
                .findFirst();
        waitFor(() -> fresh.get().isPresent());
        FigureChart chart = fresh.get().orElseThrow();
        var painted = new AtomicBoolean();
        chart.plot().addListener(SWT.Paint, event -> painted.set(!chart.isStale()));
        Design design = Benchmarks.design("examples/conical-dual-mode.horn.toml")
                .withSolver(catalog.solver(Catalog.DEFAULT_SOLVER));
        List<Double> edits = new ArrayList<>();
        List<Double> solves = new ArrayList<>();
        for (int i = 0; i < WARM_UP + ROUNDS; i++) {
            String radius = 118 + 0.05 * i + " mm";
            painted.set(false);
            edits.add(Benchmarks.seconds(() -> {
                field.setText(radius);
                waitFor(painted::get);
            }));
            long rested = System.nanoTime() + 200_000_000;
            waitFor(() -> System.nanoTime() > rested);
            solves.add(Benchmarks.seconds(() -> Benchmarks.solve(design.withText("aperture_radius", radius), 1)));
        }
        List<Double> interruptions = new ArrayList<>();
        for (int i = 0; i < ROUNDS; i++) {
            String radius = 117 - 0.05 * i + " mm";
            long begun = System.nanoTime() + 450_000_000; // the accurate solver starts 400 ms after an estimate
            waitFor(() -> System.nanoTime() > begun);
            painted.set(false);
            interruptions.add(Benchmarks.seconds(() -> {
                field.setText(radius);
                waitFor(painted::get);
            }));
        }
        double edit = Benchmarks.median(edits.subList(WARM_UP, edits.size()));
        double solve = Benchmarks.median(solves.subList(WARM_UP, solves.size()));
        System.out.println(org.hornbench.core.Text.format(
                "Edit to pattern %.0f ms, and %.0f ms while the accurate solver is at work; solver %.0f ms",
                1e3 * edit, 1e3 * Benchmarks.median(interruptions), 1e3 * solve));
        DragBenchmark.run(shell);
        display.dispose();
    }

    private void waitFor(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(200_000);
            }
        }
    }
}
