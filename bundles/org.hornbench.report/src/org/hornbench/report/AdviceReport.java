package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.units.Dimension;
import org.hornbench.reflectometer.SpacingAdvice;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** The best spacings of probes for a band. */
public record AdviceReport(Guide guide, double startHz, double stopHz) implements Report {
    private List<SpacingAdvice> advice() {
        return IntStream.rangeClosed(3, 8)
                .mapToObj(probes -> SpacingAdvice.of(guide, startHz, stopHz, probes))
                .toList();
    }

    private TextTable table() {
        return new TextTable(
                List.of(
                        "Probes",
                        "Spacing",
                        "At " + Shown.frequency(startHz),
                        "At " + Shown.frequency(stopHz),
                        "They can"),
                advice().stream()
                        .map(each -> List.of(
                                Integer.toString(each.probes()),
                                Dimension.LENGTH.format(each.spacingM(), 4),
                                Text.format("%.3f λg", each.narrowest()),
                                Text.format("%.3f λg", each.widest()),
                                each.probes() == 3
                                        ? "measure"
                                        : each.probes() == 4 ? "detect a fault" : "name the faulty one"))
                        .toList());
    }

    @Override
    public String text() {
        return table().plain();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(guide.overmoded(stopHz));
        if (!advice().getFirst().coversTheBand()) {
            warnings.add("The guide wavelength changes by more than three to one, which one spacing cannot serve"
                    + " well. Split the band.");
        }
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        Json.of("reflect")
                .put("guide", guide.name())
                .put("start_hz", startHz)
                .put("stop_hz", stopHz)
                .put(
                        "results",
                        advice().stream()
                                .map(each -> new Json()
                                        .put("probes", each.probes())
                                        .put("spacing_m", each.spacingM())
                                        .put("spacing_wavelengths", List.of(each.narrowest(), each.widest())))
                                .toList())
                .put("warnings", warnings())
                .writeTo(out);
    }

    @Override
    public Page page(Progress progress) {
        return new Page("Spacing of probes")
                .paragraph("In " + guide.name() + ".")
                .table(table())
                .list("Warnings", warnings());
    }
}
