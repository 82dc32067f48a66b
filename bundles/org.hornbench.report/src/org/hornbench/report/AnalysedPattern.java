package org.hornbench.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.report.internal.Shown;

/**
 * A pattern's analysis, and where the pattern came from.
 *
 * @param source a file, or the files that processing joined
 */
public record AnalysedPattern(String source, BeamAnalysis analysis) {
    /** Returns what tells it from the others of its source: its frequency and label, which may both be missing. */
    public String detail() {
        PatternInfo info = analysis.pattern().info();
        return Stream.concat(info.frequencyHz().stream().mapToObj(Shown::frequency), Stream.of(info.label()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
