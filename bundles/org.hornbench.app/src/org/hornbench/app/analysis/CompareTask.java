package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.OneOfSeveral;
import org.hornbench.app.internal.Predictions;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.ComparisonSources;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ComparisonReport;
import org.hornbench.study.Comparison;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Prediction against measurement, or any patterns or sweeps against each other. */
@Component(service = Task.class)
public final class CompareTask extends BuiltInTask<ComparisonReport> {
    private static final TaskParameter<Path> FILES = TaskParameter.input(
                    "file", "Patterns, sweeps, or designs, which are simulated at the others' frequencies.")
            .positional()
            .repeated(2)
            .labelled("Files");
    private static final TaskParameter<Boolean> FIRST_AS_IS = TaskParameter.flag(
            "first-as-is", "Take the first file as it stands. The steps and the ways of reading apply to the others.");

    private final Formats formats;
    private final Operations operations;
    private final Catalog catalog;

    @Activate
    public CompareTask(@Reference Formats formats, @Reference Operations operations, @Reference Catalog catalog) {
        super(
                "compare",
                ANALYSE,
                "Compare patterns, sweeps and designs",
                "Lay patterns or sweeps over each other, and give their differences from the first.",
                "examples/conical-dual-mode.horn.toml examples/simulated-cuts.csv --out out");
        this.formats = formats;
        this.operations = operations;
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(FILES, Declared.CONES),
                Processing.PARAMETERS,
                List.of(FIRST_AS_IS, SweepChoice.PARAMETER),
                FileOptions.PATTERNS);
    }

    @Override
    public ComparisonReport run(Request<ComparisonReport> request, TaskMonitor monitor) {
        BeamOptions options = Declared.cones(request);
        List<Path> paths = request.all(FILES);
        List<Step> steps = Processing.steps(request, operations);
        IntPredicate asIs = index -> index == 0 && request.get(FIRST_AS_IS);
        IntFunction<ReadOptions> reading = index -> asIs.test(index) ? ReadOptions.DEFAULTS : FileOptions.of(request);
        List<DataFile> before = new ArrayList<>();
        IntFunction<DataFile> data = index -> {
            DataFile read = OneOfSeveral.read(
                    formats, paths.get(index), reading.apply(index).wanting(shared(before)), true);
            before.add(read);
            DataFile file = Processing.select(
                    request, asIs.test(index) ? SweepChoice.first(read) : SweepChoice.one(request, read));
            return file.processed(asIs.test(index) ? List.of() : steps);
        };
        var sources = ComparisonSources.read(paths, reading, catalog, data, Processing.frequencyHz(request));
        List<Simulation> simulations = sources.designs().stream()
                .map(design -> Predictions.of(design, monitor))
                .toList();
        return new ComparisonReport(
                Comparison.of(sources.subjects(simulations), options), sources.warnings(simulations), sources.readAs());
    }

    // Only what the earlier files hold can be compared, which settles a table with no headings.
    private static ReadOptions.Content shared(List<DataFile> files) {
        if (files.stream().anyMatch(file -> file.data().patterns().isEmpty())) {
            return ReadOptions.Content.REFLECTION;
        }
        return files.stream().anyMatch(file -> file.data().sweeps().isEmpty())
                ? ReadOptions.Content.PATTERN
                : ReadOptions.Content.ANY;
    }
}
