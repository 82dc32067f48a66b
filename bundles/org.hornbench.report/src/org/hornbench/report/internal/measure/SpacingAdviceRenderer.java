package org.hornbench.report.internal.measure;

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
import org.hornbench.report.AdviceReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders the advice on probe spacings as text, JSON and a page. */
public final class SpacingAdviceRenderer {

    private final AdviceReport report;
    private final Guide guide;
    private final double stopHz;

    public SpacingAdviceRenderer(AdviceReport report) {
        this.report = report;
        guide = report.guide();
        stopHz = report.stopHz();
    }

    private List<SpacingAdvice> advice() {
        return IntStream.rangeClosed(3, 8)
                .mapToObj(probes -> SpacingAdvice.of(guide, report.startHz(), stopHz, probes))
                .toList();
    }

    public TextTable table() {
        return new TextTable(
                List.of(
                        "Probes",
                        "Spacing",
                        "At " + Shown.frequency(report.startHz()),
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

    public String text() {
        return table().plain();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(guide.overmoded(stopHz));
        if (!advice().getFirst().coversTheBand()) {
            warnings.add("The guide wavelength changes by more than three to one, which one spacing cannot serve"
                    + " well. Split the band.");
        }
        return warnings;
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("reflect")
                .put("guide", guide.name())
                .put("start_hz", report.startHz())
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

    public Page page(Progress progress) {
        return new Page("Spacing of probes")
                .paragraph("In " + guide.name() + ".")
                .table(table())
                .list("Warnings", warnings());
    }
}
