package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.measurement.Plan;
import org.hornbench.measurement.Rehearsal;
import org.hornbench.report.internal.Json;

/** What a dry run found. */
public record RehearsalReport(Plan plan, Rehearsal rehearsal) implements Report {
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
        return Text.format(
                "The plan is within the instruments' limits: about %d samples, %d prompts and %s min on real hardware.",
                rehearsal.samples(), rehearsal.prompts(), Text.number(rehearsal.seconds() / 60, 2));
    }

    @Override
    public String text() {
        return Text.oneLine(plan.name()) + "\n\n" + table().plain() + "\n" + conclusion() + " Nothing has moved.\n";
    }

    @Override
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
                                .put("estimated_seconds", rehearsal.seconds())))
                .put("warnings", warnings())
                .writeTo(out);
    }

    @Override
    public List<String> warnings() {
        return List.of();
    }

    @Override
    public Page page(Progress progress) {
        return new Page(plan.name()).table(table()).paragraph(conclusion());
    }
}
