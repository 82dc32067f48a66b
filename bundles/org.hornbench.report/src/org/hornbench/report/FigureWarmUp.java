package org.hornbench.report;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;

/**
 * Loads the fonts and the classes that draw, on another thread, while the work goes on that is to be drawn. That takes
 * as long as five figures, and is done once in a process.
 */
public final class FigureWarmUp implements AutoCloseable {
    private static final AtomicBoolean BEGUN = new AtomicBoolean();

    private final ExecutorService thread = Executors.newSingleThreadExecutor();

    /** Begins, if figures will be drawn and there is a thread to spare. */
    public FigureWarmUp(boolean wanted) {
        if (wanted && !BEGUN.getAndSet(true)) {
            thread.submit(FigureWarmUp::drawSample); // any failure is met again, and reported, by the real figures
        }
    }

    private static void drawSample() {
        double[] values = {0, 1};
        var image = new FigureImage(
                Figure.around("0 dB", "θ", "dB", List.of(new Series("0", Series.Style.DASHED, 0, values, values))));
        image.svg();
        image.png();
    }

    /** Waits for the end, so that nothing is loading when the program stops. */
    @Override
    public void close() {
        thread.close();
    }
}
