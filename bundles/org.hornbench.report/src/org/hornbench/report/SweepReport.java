package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.report.internal.design.SweepRenderer;
import org.hornbench.study.ParameterSweep;
import org.hornbench.study.Solvers;
import org.hornbench.study.Trial;

/**
 * A design's figures against some of its dimensions.
 *
 * @param setup says what became of a set-up that is saved in the design; empty if it has none
 */
public record SweepReport(ParameterSweep sweep, String source, List<String> sourceWarnings, String setup)
        implements Report {
    public SweepReport(ParameterSweep sweep, String source, List<String> sourceWarnings) {
        this(sweep, source, sourceWarnings, "");
    }

    /** Returns a row for each of some trials, at the middle frequency. The verdict is of all frequencies. */
    public TextTable table(List<Trial> trials) {
        return new SweepRenderer(this).table(trials);
    }

    /** Returns any of the figures that some trials know, at the middle frequency, with a row for each trial. */
    public TextTable figures(List<Trial> trials, List<FigureOfMerit> figures) {
        return new SweepRenderer(this).figures(trials, figures);
    }

    @Override
    public String text() {
        return new SweepRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.of(sourceWarnings, Solvers.warningsOfChoice(sweep.design()), Trial.remarks(sweep.trials()))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new SweepRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new SweepRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new SweepRenderer(this).page(progress);
    }

    /** Returns the same as {@link #figures}, but with each required figure where it is worst in the band. */
    public TextTable worstFigures(List<Trial> trials, List<FigureOfMerit> figures) {
        return new SweepRenderer(this).worstFigures(trials, figures);
    }
}
