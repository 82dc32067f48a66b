package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Residual;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.internal.measure.ReflectometerRenderer;

/**
 * The reflections that a reflectometer's readings give.
 *
 * @param removed the residuals that were taken out of them
 * @param found the residuals that they give, if they are a series of spacers
 */
public record ReflectReport(
        String source,
        Bench bench,
        List<Detector> detectors,
        MeasurementRun run,
        List<Residual> removed,
        List<Residual> found,
        OptionalDouble smithRadius,
        List<String> sourceWarnings)
        implements Report {
    @Override
    public String text() {
        return new ReflectometerRenderer(this).text();
    }

    /** Returns the results of at most so many readings. */
    public TextTable table(int mostRows) {
        return new ReflectometerRenderer(this).table(mostRows);
    }

    /** Returns the results of some of the run's readings. */
    public TextTable table(List<MeasurementRun.Entry> entries) {
        return ReflectometerRenderer.table(entries);
    }

    /** Returns the residuals, if the readings are a series of spacers. */
    public Optional<TextTable> residualTable() {
        return new ReflectometerRenderer(this).residualTable();
    }

    @Override
    public List<String> warnings() {
        Stream<String> arcs = Stream.concat(found.stream(), removed.stream())
                .filter(residual -> residual.arcRad() < Math.PI)
                .map(residual -> "At " + Shown.frequency(residual.frequencyHz())
                        + " the spacers cover less than half a circle, so the residual is rough.");
        return Stream.of(sourceWarnings.stream(), run.warnings().stream().map(text -> source + ": " + text), arcs)
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new ReflectometerRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new ReflectometerRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new ReflectometerRenderer(this).page(progress);
    }
}
