package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.report.internal.design.ApertureRenderer;
import org.hornbench.study.Simulation;

/** A horn's aperture field at one frequency, beside the report's yardsticks and any measured curves. */
public record ApertureReport(Simulation simulation, List<ApertureCurve> measured, List<String> warnings)
        implements Report {
    @Override
    public String text() {
        return new ApertureRenderer(this).text();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new ApertureRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new ApertureRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new ApertureRenderer(this).page(progress);
    }
}
