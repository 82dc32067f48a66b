package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.analysis.ImpedanceRenderer;

/**
 * The match of one port over frequency.
 *
 * @param limit the VSWR under which bands are found
 * @param smithRadius the |Γ| at the Smith chart's rim; when empty, the data decide
 */
public record ImpedanceReport(
        String source, ReflectionSweep sweep, double limit, OptionalDouble smithRadius, List<String> sourceWarnings)
        implements Report {
    /** Returns whether the VSWR is within the limit at every frequency. */
    public boolean met() {
        return sweep.points().stream().allMatch(point -> point.vswr().orElse(Double.POSITIVE_INFINITY) <= limit);
    }

    @Override
    public String text() {
        return new ImpedanceRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sourceWarnings);
        long active =
                sweep.points().stream().filter(point -> point.vswr().isEmpty()).count();
        if (active > 0) {
            warnings.add(source + ": |S11| is 1 or more at " + active + " of "
                    + sweep.points().size() + " frequencies, which have no VSWR or"
                    + " mismatch loss. On a passive load that is an error of calibration.");
        }
        if (IntStream.range(0, sweep.points().size())
                .anyMatch(i -> sweep.impedance(i).isEmpty())) {
            warnings.add(
                    source + ": No impedance is given where the port is open or its reference is not a resistance.");
        }
        return warnings;
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new ImpedanceRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new ImpedanceRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new ImpedanceRenderer(this).page(progress);
    }
}
