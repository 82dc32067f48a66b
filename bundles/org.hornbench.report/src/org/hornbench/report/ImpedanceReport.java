package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.formats.Output;
import org.hornbench.report.internal.Shown;
import org.hornbench.report.internal.analysis.ImpedanceRenderer;

/**
 * The match of one port over frequency.
 *
 * @param limit the VSWR under which bands are found
 * @param smithRadius the |Γ| at the Smith chart's rim; when empty, the data decide
 * @param further the file's sweeps after the first
 * @param readAs how the file was understood; may be empty
 */
public record ImpedanceReport(
        String source,
        ReflectionSweep sweep,
        double limit,
        OptionalDouble smithRadius,
        List<String> sourceWarnings,
        List<ReflectionSweep> further,
        String readAs)
        implements Report {
    public ImpedanceReport(
            String source,
            ReflectionSweep sweep,
            double limit,
            OptionalDouble smithRadius,
            List<String> sourceWarnings) {
        this(source, sweep, limit, smithRadius, sourceWarnings, List.of(), "");
    }

    /** Returns all sweeps, in the file's order. */
    public List<ReflectionSweep> sweeps() {
        return Stream.concat(Stream.of(sweep), further.stream()).toList();
    }

    /** Returns whether the VSWR was measured, and is within the limit, at every frequency of every sweep. */
    public boolean met() {
        return sweeps().stream()
                .allMatch(each -> each.unmeasuredHz().isEmpty()
                        && each.points().stream()
                                .allMatch(point -> point.vswr().orElse(Double.POSITIVE_INFINITY) <= limit));
    }

    @Override
    public String text() {
        return new ImpedanceRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(sourceWarnings);
        List<ReflectionSweep> all = sweeps();
        List<Double> unmeasured =
                all.stream().flatMap(each -> each.unmeasuredHz().stream()).toList();
        long count = all.stream().mapToLong(each -> each.points().size()).sum() + unmeasured.size();
        if (!unmeasured.isEmpty()) {
            warnings.add(source + ": " + unmeasured.size() + " of " + count
                    + " frequencies hold filler or no value, the first at " + Shown.frequency(unmeasured.getFirst())
                    + ". They were not measured: they have no VSWR, and do not pass --check.");
        }
        long active = all.stream()
                .flatMap(each -> each.points().stream())
                .filter(point -> point.vswr().isEmpty())
                .count();
        if (active > 0) {
            warnings.add(source + ": |S11| is 1 or more at " + active + " of " + count
                    + " frequencies, which have no VSWR or"
                    + " mismatch loss. On a passive load that is an error of calibration.");
        }
        if (all.stream()
                .filter(ReflectionSweep::hasPhase)
                .anyMatch(each -> IntStream.range(0, each.points().size())
                        .anyMatch(i -> each.impedance(i).isEmpty()))) {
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
