package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.internal.measure.LossRenderer;
import org.hornbench.study.Simulation;

/**
 * A horn's measured resistive loss.
 *
 * @param predicted the same horn's simulation, at one frequency
 */
public record LossReport(String source, ResistiveLoss loss, Optional<Simulation> predicted, List<String> sourceWarnings)
        implements Report {
    @Override
    public String text() {
        return new LossRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(sourceWarnings.stream(), loss.warnings().stream().map(text -> source + ": " + text))
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new LossRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new LossRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new LossRenderer(this).page(progress);
    }
}
