package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.radiometer.FilmSeries;
import org.hornbench.report.FilmReport;
import org.hornbench.report.Page;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders a water film's measured loss as text, JSON, data files and a page. */
public final class FilmRenderer {
    private static final int MOST_ROWS = 101;

    private final FilmReport report;
    private final FilmSeries series;

    public FilmRenderer(FilmReport report) {
        this.report = report;
        series = report.series();
    }

    private TextTable table() {
        return new TextTable(
                List.of("Backing", "Line", "Film", "VSWR", "Absorption", "Model's", "Model's matched VSWR"),
                Shown.spread(series.points(), MOST_ROWS).stream()
                        .map(p -> List.of(
                                backing(p),
                                Integer.toString(p.reading().line()),
                                Text.format("%.2f µm", 1e6 * p.reading().thicknessM()),
                                Text.number(p.reading().vswr(), 5),
                                Shown.format("%.4f dB", p.absorptionDb()),
                                Text.format("%.4f dB", p.predictedDb()),
                                Text.format("%.4f", p.predictedVswr())))
                        .toList());
    }

    private static String backing(FilmSeries.Point point) {
        return point.reading().shortBacked() ? "short" : "matched";
    }

    private OptionalDouble slopePerMicrometre() {
        return series.slopeDbPerM().stream().map(slope -> slope / 1e6).findFirst();
    }

    private String slope() {
        return series.slopeDbPerM().isEmpty()
                ? ""
                : Shown.format("The short-backed readings rise by %.5f dB for each µm of film.", slopePerMicrometre());
    }

    public String text() {
        return table().plain() + (slope().isEmpty() ? "" : "\n" + slope() + "\n");
    }

    private Map<String, Object> cells(FilmSeries.Point point) {
        return Json.cells(
                "line",
                point.reading().line(),
                "frequency_hz",
                report.frequencyHz(),
                "backing",
                backing(point),
                "water_m",
                point.reading().thicknessM(),
                "vswr",
                point.reading().vswr(),
                "absorption_db",
                point.absorptionDb(),
                "predicted_absorption_db",
                point.predictedDb(),
                "predicted_matched_vswr",
                point.predictedVswr());
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("radome")
                .put("file", report.source())
                .put("slope_db_per_um", slopePerMicrometre())
                .put("warnings", report.warnings())
                .writeTo(
                        out,
                        "results",
                        series.points().stream().map(this::cells).map(Json::ofCells));
    }

    public void writeData(Output output, Progress progress) {
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out, series.points().stream().map(this::cells).toList()));
    }

    public Page page(Progress progress) {
        List<FilmSeries.Point> sorted = series.points().stream()
                .sorted(Comparator.comparingDouble(p -> p.reading().thicknessM()))
                .toList();
        Function<Boolean, List<FilmSeries.Point>> backed = shorted -> sorted.stream()
                .filter(p ->
                        p.reading().shortBacked() == shorted && p.absorptionDb().isPresent())
                .toList();
        ToDoubleFunction<FilmSeries.Point> film = p -> 1e6 * p.reading().thicknessM();
        Figure loss = Figure.around(
                "Loss at " + Shown.frequency(report.frequencyHz()),
                "Film (µm)",
                "Absorption (dB)",
                List.of(
                        BenchFigures.series("Model", Series.Style.LINE, 0, sorted, film, FilmSeries.Point::predictedDb),
                        BenchFigures.series(
                                "Short-backed, over four",
                                Series.Style.POINTS,
                                1,
                                backed.apply(true),
                                film,
                                p -> p.absorptionDb().orElseThrow()),
                        BenchFigures.series(
                                "From the matched VSWR",
                                Series.Style.POINTS,
                                2,
                                backed.apply(false),
                                film,
                                p -> p.absorptionDb().orElseThrow())));
        Figure vswr = Figure.around(
                "VSWR before a matched load",
                "Film (µm)",
                "VSWR",
                List.of(
                        BenchFigures.series(
                                "Model", Series.Style.LINE, 0, sorted, film, FilmSeries.Point::predictedVswr),
                        BenchFigures.series(
                                "Read",
                                Series.Style.POINTS,
                                2,
                                backed.apply(false),
                                film,
                                p -> p.reading().vswr())));
        return new Page("Radome film")
                .paragraph(slope())
                .list("Warnings", report.warnings())
                .heading("Figures")
                .figure("loss", loss)
                .figure(vswr)
                .table(table());
    }
}
