package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Status;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.DataFile;
import org.hornbench.formats.Formats;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Requirement;
import org.hornbench.horn.Requirements;
import org.hornbench.report.ImpedanceReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The match of the reflections in a file. */
@Component(service = Task.class)
public final class ImpedanceTask extends BuiltInTask<ImpedanceReport> {
    private static final TaskParameter<Path> FILE = TaskParameter.input(
                    "file", "A Touchstone or CITI file, or a table of S11, return loss, VSWR or impedance.")
            .positional()
            .required();
    static final TaskParameter<Double> LIMIT = TaskParameter.of(QuantityParameter.of(
                            "limit", Dimension.NUMBER, 1, 1e6, "Find the bands under this VSWR.")
                    .withDefault(Requirements.DEFAULTS.limit(Requirement.VSWR).orElseThrow()))
            .labelled("VSWR limit")
            .withPlaceholder("VSWR");

    private final Formats formats;

    @Activate
    public ImpedanceTask(@Reference Formats formats) {
        super(
                "impedance",
                ANALYSE,
                "Match of a reflection sweep",
                "Give the VSWR, return and mismatch loss and Smith chart of a reflection sweep.",
                "examples/simulated-match.s1p --limit 1.1 --zoom 0.2 --out out");
        this.formats = formats;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(
                        FILE,
                        LIMIT,
                        Declared.ZOOM,
                        TaskParameter.check("the VSWR passes the limit anywhere"),
                        SweepChoice.PARAMETER),
                FileOptions.DATA);
    }

    @Override
    public ImpedanceReport run(Request<ImpedanceReport> request, TaskMonitor monitor) {
        Path path = request.get(FILE);
        DataFile whole = formats.read(path, FileOptions.of(request).wanting(ReadOptions.Content.REFLECTION));
        DataFile file = SweepChoice.given(request, whole);
        if (request.find(SweepChoice.PARAMETER).orElse(1)
                        > whole.data().sweeps().size()
                && whole.data().sweeps().size() == 1) {
            throw new InputException("The file holds only one sweep.", "Leave --sweep out.").at(path.toString(), 0);
        }
        return new ImpedanceReport(
                path.toString(),
                file.sweep(),
                request.get(LIMIT),
                Declared.number(request, Declared.ZOOM),
                file.warnings(),
                file.data().sweeps().stream().skip(1).toList(),
                file.readAs());
    }

    @Override
    public Status status(ImpedanceReport report) {
        return passed(report.met());
    }
}
