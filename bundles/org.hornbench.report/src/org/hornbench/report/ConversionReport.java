package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.formats.Dataset;
import org.hornbench.report.internal.Json;

/** What a conversion wrote. */
public record ConversionReport(String target, String format, Dataset data, List<String> warnings) implements Report {
    @Override
    public Page page(Progress progress) {
        return new Page("Conversion").paragraph(text().strip()).list("Warnings", warnings);
    }

    @Override
    public String text() {
        int count = data.patterns().size();
        return Text.oneLine("Wrote " + (count == 0 ? "a sweep" : count == 1 ? "a pattern" : count + " patterns")
                        + " to " + target)
                + "\n";
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        Stream<Json> patterns = data.patterns().stream().map(Pattern::info).map(Json::of);
        Stream<Json> sweeps = data.sweeps().stream()
                .map(sweep -> new Json()
                        .put("label", sweep.label())
                        .put("points", sweep.points().size()));
        Json.of("convert")
                .put("file", target)
                .put("format", format)
                .put("results", Stream.concat(patterns, sweeps).toList())
                .put("warnings", warnings)
                .writeTo(out);
    }
}
