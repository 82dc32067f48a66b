package org.hornbench.ui.reflectometer.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.CountParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.Grid;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadingsFile;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Detector;
import org.hornbench.reflectometer.MeasurementRun;
import org.hornbench.reflectometer.Residual;
import org.hornbench.reflectometer.ResistiveLoss;
import org.hornbench.report.LossReport;
import org.hornbench.report.Page;
import org.hornbench.report.ReflectReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;

/** What a sheet of readings gives, worked out away from the UI thread. */
record Reduction(
        Bench bench,
        List<MeasurementRun.Entry> entries,
        Figure smith,
        TextTable table,
        Optional<Page> further,
        List<String> warnings) {
    static final TextParameter GUIDE =
            TextParameter.of("guide", "Such as circular:56mm (the diameter), square:1.75in, WR229 or coax.");
    static final TextParameter PROBES =
            TextParameter.of("probes", "The probes' distances from the load.").optional();
    static final QuantityParameter NOISE = QuantityParameter.of(
                    "noise", Dimension.LEVEL, 1e-6, 10, "The scatter of one reading.")
            .withDefault(Bench.DEFAULT_NOISE_DB);
    static final CountParameter NULL_PROBE = CountParameter.of(
                    "null_probe",
                    0,
                    Bench.MOST_PROBES,
                    "The probe in the null; 0 for none. Unless given, the readings decide.")
            .optional();
    static final List<Parameter<?>> SETTINGS = List.of(GUIDE, PROBES, NOISE, NULL_PROBE);

    static List<Double> distances(String text) {
        return text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(",")).map(Dimension.LENGTH::parse).toList();
    }

    private static Bench bench(Grid grid) {
        Values values = Values.of(SETTINGS);
        for (Parameter<?> setting : SETTINGS) {
            values = grid.setting(setting.key()).isEmpty()
                    ? values
                    : values.withText(setting.key(), grid.setting(setting.key()));
        }
        Values given = values;
        Bench bench = Bench.of(
                        InputException.about(GUIDE.key(), () -> Guide.parse(given.get(GUIDE))),
                        InputException.about(PROBES.key(), () -> distances(grid.setting(PROBES.key()))))
                .withNoiseDb(values.get(NOISE));
        return values.find(NULL_PROBE).map(bench::withNullProbe).orElse(bench);
    }

    static Reduction of(Grid grid, String name, Progress progress) {
        Bench bench = bench(grid);
        if (grid.rows().isEmpty()) {
            throw new InputException(
                    "There are no readings yet.",
                    "Click a cell and type, or paste from a spreadsheet, or acquire them.");
        }
        var file = new ReadingsFile(
                InputFile.ofText(Path.of(name), grid.text()), List.of(Detector.IDEAL), Optional.empty());
        if (file.probeCount() != bench.distancesM().size()) {
            throw new InputException("The table has " + file.probeCount() + " probes.", "Give a distance for each.")
                    .about(PROBES.key());
        }
        var run = new MeasurementRun(file.observations(), bench::measure, progress);
        List<MeasurementRun.Entry> entries = List.copyOf(run.entries());
        List<String> warnings = new ArrayList<>();
        List<Residual> residuals = List.of();
        Optional<Page> further = Optional.empty();
        try {
            residuals = run.residuals();
            if (entries.stream().anyMatch(entry -> !entry.observation().label().isEmpty())) {
                further = Optional.of(
                        new LossReport(name, ResistiveLoss.of(run), Optional.empty(), List.of()).page(progress));
            }
        } catch (InputException notYet) {
            warnings.add(String.valueOf(notYet.getMessage()));
        }
        var report = new ReflectReport(
                name,
                bench,
                List.of(Detector.IDEAL),
                run,
                List.of(),
                residuals,
                OptionalDouble.empty(),
                file.warnings());
        warnings.addAll(report.warnings());
        return new Reduction(
                bench,
                entries,
                BenchFigures.smith(
                        entries.stream().map(MeasurementRun.Entry::measurement).toList(),
                        residuals,
                        OptionalDouble.empty()),
                report.table(entries.size()),
                further.or(() -> report.residualTable()
                        .map(table ->
                                new Page("").heading("Residual reflection").table(table))),
                warnings);
    }
}
