package org.hornbench.app.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.app.internal.Predictions;
import org.hornbench.core.InputException;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.horn.Catalog;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.LossReport;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Resistive loss from a capped horn and a shorted guide. */
@Component(service = Task.class)
public final class LossTask extends BuiltInTask<LossReport> {
    private static final TaskParameter<Path> FILE = TaskParameter.input(
                    "file", "A table of termination,frequency_ghz and then p1,p2,… or vswr or return_loss_db.")
            .positional()
            .required()
            .labelled("Readings");

    private final Catalog catalog;

    @Activate
    public LossTask(@Reference Catalog catalog) {
        super(
                "loss",
                MEASURE,
                "Resistive loss of a capped horn",
                "Give a horn's resistive loss from readings with its aperture capped and with the guide shorted.",
                "examples/simulated-capped-horn.csv --null 1 --design examples/conical-corrugated.horn.toml");
        this.catalog = catalog;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(FILE, BenchSetting.DESIGN.parameter()), BenchSetting.parameters(), FileOptions.TEXT);
    }

    @Override
    public LossReport run(Request<LossReport> request, TaskMonitor monitor) {
        ReadOptions reading = FileOptions.of(request);
        InputFile file = request.open(RecordingFolder.readings(request.get(FILE)), reading);
        BenchValues values = BenchValues.of(request, file);
        Reduction reduced = Reduction.of(file, values, raw -> raw, monitor);
        ResistiveLoss loss;
        try {
            loss = ResistiveLoss.of(reduced.run());
        } catch (InputException e) {
            throw e.at(file.path().toString(), 0);
        }
        double middle = loss.points().stream()
                .mapToDouble(ResistiveLoss.Point::frequencyHz)
                .average()
                .orElseThrow();
        List<String> warnings = new ArrayList<>(reduced.allWarnings(file.path()));
        Optional<Simulation> predicted = values.find(BenchSetting.DESIGN).map(path -> {
            DesignFile design = DesignFile.read(request.open(path, reading), catalog);
            Simulation simulation = Predictions.of(Predictions.at(design, middle), monitor);
            warnings.addAll(design.warnings(simulation));
            return simulation;
        });
        return new LossReport(file.path().toString(), loss, predicted, warnings);
    }
}
