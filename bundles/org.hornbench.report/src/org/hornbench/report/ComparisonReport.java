package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hornbench.core.Progress;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.ComparisonSources;
import org.hornbench.horn.Catalog;
import org.hornbench.report.internal.analysis.ComparisonRenderer;
import org.hornbench.study.Comparison;
import org.hornbench.study.Simulation;

/**
 * Patterns and sweeps side by side, with their differences from the first.
 *
 * @param readAs how each file of data was understood, by its path
 */
public record ComparisonReport(Comparison comparison, List<String> sourceWarnings, Map<String, String> readAs)
        implements Report {
    public ComparisonReport(Comparison comparison, List<String> sourceWarnings) {
        this(comparison, sourceWarnings, Map.of());
    }

    /**
     * Compares files. Those that are designs are simulated at the others' frequencies.
     *
     * @param reader reads and processes any other
     * @param frequencyHz for designs, where no data state one
     * @deprecated Run the task {@code compare} of {@code org.hornbench.app}.
     */
    @Deprecated
    public static ComparisonReport of(
            List<Path> paths,
            ReadOptions reading,
            Catalog catalog,
            Function<Path, DataFile> reader,
            OptionalDouble frequencyHz,
            BeamOptions options,
            Progress progress) {
        var sources = ComparisonSources.read(
                paths, index -> reading, catalog, index -> reader.apply(paths.get(index)), frequencyHz);
        List<Simulation> simulations = sources.designs().stream()
                .map(design -> design.simulate(design.design().frequenciesHz(), progress, new ArrayList<>()))
                .toList();
        return new ComparisonReport(
                Comparison.of(sources.subjects(simulations), options), sources.warnings(simulations), sources.readAs());
    }

    @Override
    public String text() {
        return new ComparisonRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return new ComparisonRenderer(this).warnings();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new ComparisonRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new ComparisonRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new ComparisonRenderer(this).page(progress);
    }
}
