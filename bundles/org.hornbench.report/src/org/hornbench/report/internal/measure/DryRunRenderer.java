package org.hornbench.report.internal.measure;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Rehearsal;
import org.hornbench.report.Page;
import org.hornbench.report.RehearsalReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.internal.Json;

/** Renders a dry run as text, JSON and a page. */
public final class DryRunRenderer {

    private final RehearsalReport report;
    private final Plan plan;
    private final Rehearsal rehearsal;

    public DryRunRenderer(RehearsalReport report) {
        this.report = report;
        plan = report.plan();
        rehearsal = report.rehearsal();
    }

    public TextTable table() {
        return new TextTable(
                List.of("Instrument", "Driver", "Identity"),
                plan.stations().stream()
                        .map(station -> List.of(
                                station.name(),
                                station.driver().id(),
                                rehearsal.identities().get(station.name())))
                        .toList());
    }

    public String conclusion() {
        String cost = Text.format(
                "about %d samples, %d prompts and %s min on real hardware.",
                rehearsal.samples(), rehearsal.prompts(), Text.number(rehearsal.seconds() / 60, 2));
        return rehearsal.unchecked().isEmpty()
                ? "The plan is within the instruments' limits: " + cost
                : "These limits could not be checked: " + String.join("; ", rehearsal.unchecked())
                        + ". The plan meets the others, and takes " + cost;
    }

    public String text() {
        return Text.oneLine(plan.name()) + "\n\n" + table().plain() + "\n" + conclusion() + " Nothing has moved.\n";
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("record")
                .put("dry_run", true)
                .put("procedure", plan.procedure().id())
                .put("values", plan.values().describe())
                .put("instruments", rehearsal.identities())
                .put(
                        "results",
                        List.of(new Json()
                                .put("samples", rehearsal.samples())
                                .put("prompts", rehearsal.prompts())
                                .put("estimated_seconds", rehearsal.seconds())
                                .put("unchecked", rehearsal.unchecked())))
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    public Page page(Progress progress) {
        return new Page(plan.name()).table(table()).paragraph(conclusion());
    }
}
