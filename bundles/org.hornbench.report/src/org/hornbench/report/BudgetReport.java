package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Output;
import org.hornbench.formats.sources.BudgetSources;
import org.hornbench.horn.Catalog;
import org.hornbench.report.internal.analysis.BudgetRenderer;
import org.hornbench.study.BudgetStudy;
import org.hornbench.study.Simulation;

/**
 * A radiometer's error in kelvin.
 *
 * @param readAs how each file of data was understood, by its path
 */
public record BudgetReport(String source, BudgetStudy study, List<String> sourceWarnings, Map<String, String> readAs)
        implements Report {
    /** The usual size of the Monte Carlo. */
    public static final int TRIALS = 100_000;

    public BudgetReport(String source, BudgetStudy study, List<String> sourceWarnings) {
        this(source, study, sourceWarnings, Map.of());
    }

    /**
     * Works out a budget, with the files that it names.
     *
     * @deprecated Run the task {@code budget} of {@code org.hornbench.app}.
     */
    @Deprecated
    public static BudgetReport of(
            BudgetFile file,
            Catalog catalog,
            Function<Path, DataFile> reader,
            long seed,
            int trials,
            Progress progress) {
        try {
            var sources = BudgetSources.read(file, catalog, reader);
            Optional<Simulation> predicted = sources.design()
                    .map(design -> design.simulate(design.design().frequenciesHz(), progress, new ArrayList<>()));
            BudgetStudy study = BudgetStudy.of(file.plan(), sources.with(predicted), seed, trials, progress);
            return new BudgetReport(file.path().toString(), study, sources.warnings(predicted), sources.readAs());
        } catch (InputException e) {
            throw file.locate(e);
        }
    }

    @Override
    public String text() {
        return new BudgetRenderer(this).text();
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(sourceWarnings.stream(), study.warnings().stream()).toList();
    }

    @Override
    public void writeJson(Writer out) throws IOException {
        new BudgetRenderer(this).writeJson(out);
    }

    @Override
    public void writeData(Output output, Progress progress) {
        new BudgetRenderer(this).writeData(output, progress);
    }

    @Override
    public Page page(Progress progress) {
        return new BudgetRenderer(this).page(progress);
    }
}
