package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.internal.analysis.ReadAs;

/**
 * What a conversion wrote.
 *
 * @param readAs how each file was understood, by its path
 * @param waves one for each pattern if spherical waves were written, else none
 */
public record ConversionReport(
        String target,
        String format,
        Dataset data,
        List<String> warnings,
        Map<String, String> readAs,
        List<Waves> waves)
        implements Report {
    /**
     * The spherical waves of one pattern.
     *
     * @param powerLeftOut the share of the pattern's power that they do not hold
     * @param worstError their largest complex difference from a sample, as a share of the peak field
     */
    public record Waves(int highestDegree, int highestOrder, int count, double powerLeftOut, double worstError) {}

    public ConversionReport(String target, String format, Dataset data, List<String> warnings) {
        this(target, format, data, warnings, Map.of(), List.of());
    }

    @Override
    public Page page(Progress progress) {
        Page page = new Page("Conversion").paragraph(written());
        if (!waves.isEmpty()) {
            page.table(modes());
        }
        readAs.values().forEach(page::paragraph);
        return page.list("Warnings", warnings);
    }

    @Override
    public String text() {
        return written() + "\n" + (waves.isEmpty() ? "" : "\n" + modes().plain()) + ReadAs.text(readAs.values());
    }

    private String written() {
        int count = data.patterns().size();
        return Text.oneLine("Wrote "
                + (count == 0
                        ? format.equals("table") && data.sweeps().size() > 1
                                ? data.sweeps().size() + " sweeps"
                                : "a sweep"
                        : count == 1 ? "a pattern" : count + " patterns")
                + " to " + target);
    }

    private TextTable modes() {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < waves.size(); i++) {
            Waves set = waves.get(i);
            OptionalDouble frequencyHz = data.patterns().get(i).info().frequencyHz();
            rows.add(List.of(
                    frequencyHz.isPresent() ? Shown.frequency(frequencyHz.getAsDouble()) : Shown.UNKNOWN,
                    String.valueOf(set.count),
                    String.valueOf(set.highestDegree),
                    String.valueOf(set.highestOrder),
                    level(set.powerLeftOut),
                    level(set.worstError * set.worstError)));
        }
        return new TextTable(
                List.of("Frequency", "Modes", "Highest n", "Highest |m|", "Power left out", "Worst error"), rows);
    }

    // A smaller share of the power is rounding.
    private static String level(double share) {
        return share < 1e-12 ? "below -120 dB" : Text.format("%.1f dB", Physics.decibels(share));
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        List<Json> results = new ArrayList<>();
        for (Pattern pattern : data.patterns()) {
            Json json = Json.of(pattern.info());
            if (!waves.isEmpty()) {
                Waves set = waves.get(results.size());
                json.put(
                        "waves",
                        new Json()
                                .put("modes", set.count)
                                .put("n_max", set.highestDegree)
                                .put("m_max", set.highestOrder)
                                .put("power_left_out", set.powerLeftOut)
                                .put("worst_error_db", 2 * Physics.decibels(set.worstError)));
            }
            results.add(json);
        }
        data.sweeps()
                .forEach(sweep -> results.add(new Json()
                        .put("label", sweep.label())
                        .put("points", sweep.points().size())));
        Json.of("convert")
                .put("file", target)
                .put("format", format)
                .put("files", ReadAs.json(readAs))
                .put("results", results)
                .put("warnings", warnings)
                .writeTo(out);
    }
}
