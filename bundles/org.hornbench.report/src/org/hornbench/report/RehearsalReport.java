package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Rehearsal;
import org.hornbench.report.internal.measure.DryRunRenderer;

/** What a dry run found. */
public record RehearsalReport(Plan plan, Rehearsal rehearsal) implements Report {
    public TextTable table() {
        return new DryRunRenderer(this).table();
    }

    public String conclusion() {
        return new DryRunRenderer(this).conclusion();
    }

    @Override
    public String text() {
        return new DryRunRenderer(this).text();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new DryRunRenderer(this).writeJson(out);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Page page(Progress progress) {
        return new DryRunRenderer(this).page(progress);
    }
}
