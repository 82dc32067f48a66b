package org.hornbench.report.internal.design;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.CsvTable;
import org.hornbench.formats.Output;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.ApertureCurve;
import org.hornbench.report.ApertureReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.FieldFigures;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;
import org.hornbench.study.Simulation;

/** Renders an aperture field as text, JSON, data files and a page. */
public final class ApertureRenderer {

    private final ApertureReport report;
    private final Simulation simulation;

    public ApertureRenderer(ApertureReport report) {
        this.report = report;
        simulation = report.simulation();
    }

    private Solution solution() {
        return simulation.predictions().getFirst().solution();
    }

    /** How one curve differs from another. */
    private record Row(String source, ApertureCurve curve, ApertureCurve ideal, Optional<ApertureCurve> predicted) {
        OptionalDouble amplitudeFromPredicted() {
            return predicted.map(curve::amplitudeDifference).orElse(OptionalDouble.empty());
        }

        OptionalDouble phaseFromPredicted() {
            return predicted.map(curve::phaseDifference).orElse(OptionalDouble.empty());
        }
    }

    private List<Row> rows() {
        Geometry geometry = simulation.design().geometry();
        List<Row> rows = new ArrayList<>();
        for (double phi : ApertureCurve.PLANES) {
            ApertureCurve ideal =
                    ApertureCurve.ideal(geometry, solution().reflection().frequencyHz(), phi);
            Optional<ApertureCurve> predicted = ApertureCurve.predicted(solution(), geometry, phi);
            predicted.ifPresent(curve -> rows.add(new Row("predicted", curve, ideal, Optional.empty())));
            report.measured().stream()
                    .filter(curve -> curve.phiRad() == phi)
                    .forEach(curve -> rows.add(new Row("measured", curve, ideal, predicted)));
        }
        return rows;
    }

    private TextTable table() {
        return new TextTable(
                List.of(
                        "RMS difference",
                        "From a cosine",
                        "From the apex's phase",
                        "From the prediction",
                        "From its phase"),
                rows().stream()
                        .map(row -> List.of(
                                FieldFigures.planeName(row.curve.phiRad()) + ", " + row.source,
                                Shown.of(Dimension.NUMBER, row.curve.amplitudeDifference(row.ideal)),
                                Shown.of(Dimension.ANGLE, row.curve.phaseDifference(row.ideal)),
                                Shown.of(Dimension.NUMBER, row.amplitudeFromPredicted()),
                                Shown.of(Dimension.ANGLE, row.phaseFromPredicted())))
                        .toList());
    }

    public String text() {
        return Text.oneLine(simulation.design().name()) + " at "
                + Shown.frequency(solution().reflection().frequencyHz()) + "\n\n" + table().plain();
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("aperture")
                .put("design", Json.of(simulation.design()))
                .put("solver", Json.ofSolver(simulation.design()))
                .put(
                        "results",
                        rows().stream()
                                .map(row -> new Json()
                                        .put(
                                                "frequency_hz",
                                                solution().reflection().frequencyHz())
                                        .put("source", row.source)
                                        .put("phi_deg", Math.toDegrees(row.curve.phiRad()))
                                        .put("rms_from_cosine", row.curve.amplitudeDifference(row.ideal))
                                        .put(
                                                "rms_from_apex_deg",
                                                Shown.inKeyUnit(Dimension.ANGLE, row.curve.phaseDifference(row.ideal)))
                                        .put("rms_from_prediction", row.amplitudeFromPredicted())
                                        .put(
                                                "rms_from_prediction_deg",
                                                Shown.inKeyUnit(Dimension.ANGLE, row.phaseFromPredicted()))
                                        .put("points", points(row)))
                                .toList())
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    private static List<Map<String, Object>> points(Row row) {
        return IntStream.range(0, row.curve.positionsM().length)
                .mapToObj(i -> Json.cells(
                        "position_mm",
                        1e3 * row.curve.positionsM()[i],
                        "amplitude",
                        row.curve.amplitudes()[i],
                        "phase_deg",
                        Math.toDegrees(row.curve.phasesRad()[i])))
                .toList();
    }

    public void writeData(Output output, Progress progress) {
        output.text("aperture.csv", out -> {
            var table = new CsvTable(out, List.of("source", "phi_deg", "position_mm", "amplitude", "phase_deg"));
            rows().forEach(row -> points(row)
                    .forEach(point -> table.row(Stream.<Object>concat(
                                    Stream.of(row.source, Math.toDegrees(row.curve.phiRad())), point.values().stream())
                            .toList())));
        });
    }

    public Page page(Progress progress) {
        var page = new Page("Aperture field: " + simulation.design().name())
                .fact("Solver", simulation.design().solver().id())
                .paragraph("The lines are simulated. " + SimulationText.method(simulation))
                .table(table());
        SimulationPage.addAperture(page, simulation, report.measured());
        return page.list("Warnings", report.warnings());
    }
}
