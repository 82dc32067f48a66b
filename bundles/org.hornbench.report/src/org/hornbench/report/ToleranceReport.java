package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.design.ToleranceRenderer;
import org.hornbench.study.Solvers;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Trial;

/**
 * The yield of a design, the spread of its figures, and the dimensions that matter most.
 *
 * @param setup says what became of a set-up that is saved in the design; empty if it has none
 */
public record ToleranceReport(ToleranceStudy study, String source, List<String> sourceWarnings, String setup)
        implements Report {
    public ToleranceReport(ToleranceStudy study, String source, List<String> sourceWarnings) {
        this(study, source, sourceWarnings, "");
    }

    public String conclusion() {
        return new ToleranceRenderer(this).conclusion();
    }

    /** Returns the errors that matter most, with the σ that each gives. */
    public TextTable influences() {
        return new ToleranceRenderer(this).influences();
    }

    /** Returns the share of the trials that meets each requirement. */
    public TextTable yields() {
        return new ToleranceRenderer(this).yields();
    }

    @Override
    public String text() {
        return new ToleranceRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sourceWarnings);
        warnings.addAll(Solvers.warningsOfChoice(study.nominal().design()));
        if (!study.nominal().met()) {
            warnings.add("The design misses a requirement as it is drawn, so the yield says little of its tolerances.");
        }
        warnings.addAll(Trial.remarks(study.trials()));
        if (study.influences().isEmpty()) {
            warnings.add("There are too few trials to rank the dimensions. Run at least ten more than there are"
                    + " dimensions.");
        }

        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new ToleranceRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new ToleranceRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new ToleranceRenderer(this).page(progress);
    }
}
