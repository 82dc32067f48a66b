package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.report.internal.measure.SpacingAdviceRenderer;

/** The best spacings of probes for a band. */
public record AdviceReport(Guide guide, double startHz, double stopHz) implements Report {
    /** Returns a row for each number of probes, which starts with that number and the spacing. */
    public TextTable table() {
        return new SpacingAdviceRenderer(this).table();
    }

    @Override
    public String text() {
        return new SpacingAdviceRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return new SpacingAdviceRenderer(this).warnings();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new SpacingAdviceRenderer(this).writeJson(out);
    }

    @Override
    public Page page(Progress progress) {
        return new SpacingAdviceRenderer(this).page(progress);
    }
}
