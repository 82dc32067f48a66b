package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.radiometer.FilmSeries;
import org.hornbench.report.internal.analysis.FilmRenderer;

/** A window's measured loss against the film on it, beside the model's. */
public record FilmReport(String source, double frequencyHz, FilmSeries series, List<String> sourceWarnings)
        implements Report {
    @Override
    public String text() {
        return new FilmRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(sourceWarnings.stream(), series.warnings().stream().map(text -> source + ": " + text))
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new FilmRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new FilmRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new FilmRenderer(this).page(progress);
    }
}
