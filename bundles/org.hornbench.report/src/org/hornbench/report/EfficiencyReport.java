package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.InputException;
import org.hornbench.core.Parallel;
import org.hornbench.core.Progress;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.analysis.EfficiencyRenderer;

/**
 * The beam figures of imported patterns.
 *
 * @param formats the id of the format that read each file
 * @param steps the processing that was applied, as text
 * @param altitudeM for footprints
 * @param readAs for each file, a sentence on how it was understood
 */
public record EfficiencyReport(
        Map<String, String> formats,
        List<String> steps,
        List<AnalysedPattern> patterns,
        OptionalDouble altitudeM,
        List<String> sourceWarnings,
        Map<String, String> readAs)
        implements Report {
    /** Makes a report that does not say how its files were understood. */
    public EfficiencyReport(
            Map<String, String> formats,
            List<String> steps,
            List<AnalysedPattern> patterns,
            OptionalDouble altitudeM,
            List<String> sourceWarnings) {
        this(formats, steps, patterns, altitudeM, sourceWarnings, Map.of());
    }

    /** Processes the patterns of some files, and analyses what comes of them. */
    public static EfficiencyReport of(
            List<DataFile> files, List<Step> steps, BeamOptions options, OptionalDouble altitudeM, Progress progress) {
        Map<String, String> used = new LinkedHashMap<>();
        files.forEach(file -> used.put(file.path().toString(), file.format()));
        Map<String, String> readAs = new LinkedHashMap<>();
        files.forEach(file -> readAs.put(file.path().toString(), file.readAs()));
        List<String> sources = files.stream()
                .flatMap(file ->
                        file.patterns().stream().map(pattern -> file.path().toString()))
                .toList();
        List<Pattern> processed = Step.applyAll(
                steps, files.stream().flatMap(file -> file.patterns().stream()).toList());
        String joined = files.getFirst().path() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
        List<AnalysedPattern> analysed = Parallel.map(
                "Analysing",
                IntStream.range(0, processed.size()).boxed().toList(),
                Runtime.getRuntime().availableProcessors(),
                progress,
                i -> {
                    String source = processed.size() == sources.size() ? sources.get(i) : joined;
                    try {
                        return new AnalysedPattern(source, BeamAnalysis.of(processed.get(i), options));
                    } catch (InputException e) {
                        throw e.at(source, 0);
                    }
                });
        return new EfficiencyReport(
                used,
                steps.stream().map(Step::describe).toList(),
                analysed,
                altitudeM,
                files.stream().flatMap(file -> file.warningsAndNotes().stream()).toList(),
                readAs);
    }

    @Override
    public String text() {
        return new EfficiencyRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return new EfficiencyRenderer(this).warnings();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new EfficiencyRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new EfficiencyRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new EfficiencyRenderer(this).page(progress);
    }
}
