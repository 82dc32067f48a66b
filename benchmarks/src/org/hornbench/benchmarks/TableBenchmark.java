package org.hornbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.hornbench.core.Text;
import org.hornbench.report.TextTable;
import org.hornbench.ui.kit.TextTableView;

/** Times the showing and scrolling of a table of 100,000 rows, beside one of 1,000. */
final class TableBenchmark {
    private static final int JUMPS = 30;

    private final Display display;
    private final Shell shell;

    private record Times(double showSeconds, double jumpSeconds) {}

    private TableBenchmark(Window window) {
        display = window.display;
        shell = window.shell;
    }

    static void run() throws IOException {
        new TableBenchmark(new Window()).measure();
    }

    private void measure() {
        time(1_000);
        Times few = time(1_000);
        Times many = time(100_000);
        System.out.println(Text.format(
                "100,000 rows show in %.0f ms, and a jump to new rows is painted in %.1f ms: %.2f of its time in 1,000",
                1e3 * many.showSeconds, 1e3 * many.jumpSeconds, many.jumpSeconds / few.jumpSeconds));
        display.dispose();
    }

    private Times time(int rows) {
        var content = new TextTable(
                List.of("Frequency", "S11", "VSWR", "Return loss", "Phase centre", "Verdict"),
                IntStream.range(0, rows)
                        .mapToObj(i -> List.of(
                                Text.format("%.5f GHz", 3 + 1e-5 * i),
                                Text.format("%.4f%+.4fj", 0.1 * Math.cos(i), 0.1 * Math.sin(i)),
                                Text.format("%.3f", 1.2 + 0.1 * Math.sin(i)),
                                Text.format("%.2f dB", 20 + Math.cos(i)),
                                Text.format("%.1f mm", 0.01 * i),
                                i % 7 == 0 ? "MISSED" : "met"))
                        .toList());
        var view = new TextTableView(shell);
        shell.layout();
        Table table = view.table();
        var paints = new AtomicInteger();
        table.addListener(SWT.Paint, event -> paints.incrementAndGet());
        double show = painted(paints, () -> view.show(content));
        List<Double> jumps = new ArrayList<>();
        for (int i = 1; i <= JUMPS; i++) {
            int top = i * (rows / (JUMPS + 1));
            jumps.add(painted(paints, () -> table.setTopIndex(top)));
        }
        table.dispose();
        return new Times(show, Benchmarks.median(jumps));
    }

    // Until the change has been painted and the window rests.
    private double painted(AtomicInteger paints, Runnable change) {
        return Benchmarks.seconds(() -> {
            paints.set(0);
            change.run();
            while (display.readAndDispatch() || paints.get() == 0) {
                Thread.onSpinWait();
            }
        });
    }
}
