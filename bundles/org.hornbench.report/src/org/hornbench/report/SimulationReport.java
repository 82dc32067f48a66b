package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.Progress;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.design.Analyses;
import org.hornbench.report.internal.design.SimulationFiles;
import org.hornbench.report.internal.design.SimulationJson;
import org.hornbench.report.internal.design.SimulationPage;
import org.hornbench.report.internal.design.SimulationText;
import org.hornbench.study.Simulation;

/**
 * The report of a simulation.
 *
 * @param source the file that the design came from
 * @param sourceWarnings what its reader had to say
 */
public record SimulationReport(Simulation simulation, String source, List<String> sourceWarnings) implements Report {
    @Override
    public String text() {
        return SimulationText.of(simulation, source);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sourceWarnings);
        warnings.addAll(simulation.warnings());
        if (simulation.middle().beam().isPresent()
                && simulation.predictions().stream()
                        .allMatch(each -> each.solution().ohmicLossDb().isEmpty())) {
            warnings.add("The solver gives no heat loss here, so there is no gain. The directivity is an upper"
                    + " bound on it.");
        }
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new SimulationJson(this).json("simulate").writeTo(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new SimulationFiles(this, new Analyses(), progress).writeData(output);
    }

    @Override
    public Page page(Progress progress) {
        return new SimulationPage(this, new Analyses(), progress).page();
    }

    // The field map takes as long as several figures, which need not wait for it.
    @Override
    public void writeFiles(Output output, Progress progress) {
        var analyses = new Analyses();
        PageFiles.write(
                output,
                progress,
                new SimulationPage(this, analyses, progress).parts(),
                SimulationPage.SLOWEST_PART,
                () -> {
                    output.text("results.json", this::writeJson);
                    new SimulationFiles(this, analyses, progress).writeData(output);
                });
    }
}
