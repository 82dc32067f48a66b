package org.hornbench.app.design;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.ToleranceReport;
import org.hornbench.study.ToleranceStudy;
import org.hornbench.study.Tolerances;
import org.hornbench.study.Trial;
import org.hornbench.study.setup.StudyKind;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** What errors of making do to a horn. It sends a {@link Tried} after each trial, in any order. */
@Component(service = Task.class)
public final class ToleranceTask extends BuiltInTask<ToleranceReport> {
    private static final TaskParameter<Double> LENGTH =
            TaskParameter.of(Tolerances.LENGTH).plusOrMinus().withPlaceholder("L");
    private static final TaskParameter<Double> ANGLE =
            TaskParameter.of(Tolerances.ANGLE).plusOrMinus().withPlaceholder("A");
    private static final TaskParameter<String> OWN = Declared.text(
                    "error", "KEY=T", "The tolerance of one dimension, such as slot_depth=0.02mm.")
            .repeated(0)
            .labelled("Single tolerances");
    private static final TaskParameter<String> TEMPERATURE =
            TaskParameter.of(Tolerances.TEMPERATURE).withPlaceholder("COLD:HOT");
    private static final TaskParameter<Double> EXPANSION =
            TaskParameter.of(Tolerances.EXPANSION).withPlaceholder("N");
    private static final Declared.Trials TRIALS = new Declared.Trials(2, 1e6, 200, "How many horns to make.");

    private final Catalog catalog;

    /** One horn of those that are made from a design. */
    public record Tried(Design design, Tolerances tolerances, Trial trial) {}

    @Activate
    public ToleranceTask(@Reference Catalog catalog) {
        super(
                "tolerance",
                DESIGN,
                "Find the yield under tolerances",
                "Give the yield under machining errors and thermal expansion, and the dimensions that matter"
                        + " most. Each tolerance is three σ.",
                "examples/optimized.horn.toml --length 0.2mm --trials 100 --out out");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return DesignOptions.around(Declared.join(
                List.of(LENGTH, ANGLE, OWN, TEMPERATURE, EXPANSION),
                TRIALS.parameters(),
                List.of(DesignOptions.REQUIRE, DesignOptions.FIGURES, DesignOptions.THREADS)));
    }

    @Override
    public ToleranceReport run(Request<ToleranceReport> request, TaskMonitor monitor) {
        return SetupChoice.use(request, StudyKind.TOLERANCE, List.of(LENGTH, ANGLE, OWN), catalog, (choice, file) -> {
            Design design = file.design();
            Tolerances tolerances = tolerances(choice, design);
            ToleranceStudy study = ToleranceStudy.run(
                    design,
                    tolerances,
                    choice.request().get(TRIALS.count()),
                    TRIALS.seed(choice.request()),
                    DesignOptions.threads(request),
                    monitor,
                    trial -> monitor.update(new Tried(design, tolerances, trial)));
            return new ToleranceReport(study, file.path().toString(), file.warnings(), choice.remark());
        });
    }

    private static Tolerances tolerances(SetupChoice choice, Design design) {
        Request<?> request = choice.request();
        Values values = Values.of(Tolerances.PARAMETERS);
        for (TaskParameter<?> parameter : List.of(LENGTH, ANGLE, TEMPERATURE, EXPANSION)) {
            request.all(parameter); // blames a saved text, which has not been checked yet
            for (String text : request.texts(parameter)) {
                values = values.withText(parameter.key(), text);
            }
        }
        try {
            return Tolerances.of(design, values, request.all(OWN));
        } catch (InputException e) {
            throw choice.taken().contains(TEMPERATURE.key())
                    ? choice.saved().blame(StudyKind.TOLERANCE, "", e)
                    : e.at("The tolerances", 0);
        }
    }
}
