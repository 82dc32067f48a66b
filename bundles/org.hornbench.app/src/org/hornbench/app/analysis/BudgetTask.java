package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.OneOfSeveral;
import org.hornbench.app.internal.Predictions;
import org.hornbench.core.InputException;
import org.hornbench.formats.BudgetFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.BudgetSources;
import org.hornbench.horn.Catalog;
import org.hornbench.report.BudgetReport;
import org.hornbench.study.BudgetStudy;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The error in kelvin. */
@Component(service = Task.class)
public final class BudgetTask extends BuiltInTask<BudgetReport> {
    private static final TaskParameter<Path> FILE =
            TaskParameter.input("file", "A *.budget.toml file.").positional().required();
    private static final Declared.Trials TRIALS =
            new Declared.Trials(1000, 1e7, BudgetReport.TRIALS, "Of the Monte Carlo.");

    private final Formats formats;
    private final Catalog catalog;

    @Activate
    public BudgetTask(@Reference Formats formats, @Reference Catalog catalog) {
        super(
                "budget",
                ANALYSE,
                "Error budget in kelvin",
                "Turn an antenna's pattern, match and losses into a radiometer's error in kelvin.",
                "examples/airborne.budget.toml --out out");
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(FILE),
                TRIALS.parameters(),
                List.of(TaskParameter.check("the goal is missed"), Processing.SYMMETRY, SweepChoice.PARAMETER),
                FileOptions.PATTERNS);
    }

    @Override
    public BudgetReport run(Request<BudgetReport> request, TaskMonitor monitor) {
        ReadOptions reading = FileOptions.of(request);
        BudgetFile file = BudgetFile.read(request.open(request.get(FILE), reading));
        try {
            var sources = BudgetSources.read(
                    file,
                    catalog,
                    (path, wanted) -> SweepChoice.one(
                                    request, OneOfSeveral.read(formats, path, reading.wanting(wanted), true))
                            .processed(Processing.symmetry(request)));
            Optional<Simulation> predicted = sources.design().map(design -> Predictions.of(design, monitor));
            BudgetStudy study = BudgetStudy.of(
                    file.plan(), sources.with(predicted), TRIALS.seed(request), request.get(TRIALS.count()), monitor);
            return new BudgetReport(file.path().toString(), study, sources.warnings(predicted), sources.readAs());
        } catch (InputException e) {
            throw file.locate(e);
        }
    }

    @Override
    public Status status(BudgetReport report) {
        return passed(report.study().met());
    }
}
