package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Output;
import org.hornbench.horn.Catalog;
import org.hornbench.report.internal.analysis.BudgetRenderer;
import org.hornbench.study.BudgetStudy;

/** A radiometer's error in kelvin. */
public record BudgetReport(String source, BudgetStudy study, List<String> sourceWarnings) implements Report {
    /** The usual size of the Monte Carlo. */
    public static final int TRIALS = 100_000;

    /** Works out a budget, with the files that it names. */
    public static BudgetReport of(
            BudgetFile file,
            Catalog catalog,
            Function<Path, DataFile> reader,
            long seed,
            int trials,
            Progress progress) {
        List<String> warnings = new ArrayList<>(file.warnings());
        try {
            return new BudgetReport(
                    file.path().toString(),
                    BudgetStudy.of(
                            file.plan(),
                            BudgetSources.read(file, catalog, reader, progress, warnings),
                            seed,
                            trials,
                            progress),
                    warnings);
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
