package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.internal.design.WorkshopRenderer;

/** What a workshop needs to make a horn. */
public record WorkshopReport(Design design, List<String> sourceWarnings) implements Report {
    @Override
    public String text() {
        return new WorkshopRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        sourceWarnings.stream(),
                        design.frequenciesHz().stream()
                                .flatMap(hertz -> design.type().advice(design.dimensions(), hertz).stream()))
                .distinct()
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new WorkshopRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new WorkshopRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new WorkshopRenderer(this).page(progress);
    }
}
