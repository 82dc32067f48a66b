package org.hornbench.report.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.core.Progress;
import org.hornbench.core.Text;
import org.hornbench.formats.Output;
import org.hornbench.radiometer.FilmInference;
import org.hornbench.radiometer.Layer;
import org.hornbench.radiometer.Water;
import org.hornbench.radiometer.Window;
import org.hornbench.report.Page;
import org.hornbench.report.RadomeReport;
import org.hornbench.report.TextTable;
import org.hornbench.report.figure.BenchFigures;
import org.hornbench.report.figure.Figure;
import org.hornbench.report.figure.Series;
import org.hornbench.report.internal.BeamRows;
import org.hornbench.report.internal.Json;
import org.hornbench.report.internal.Shown;

/** Renders a radome's predicted loss as text, JSON, data files and a page. */
public final class RadomeRenderer {
    private static final int MOST_ROWS = 41;

    private final RadomeReport report;
    private final Window window;
    private final Water water;
    private final List<Double> frequenciesHz;
    private final OptionalDouble vswr;

    public RadomeRenderer(RadomeReport report) {
        this.report = report;
        window = report.window();
        water = report.water();
        frequenciesHz = report.frequenciesHz();
        vswr = report.vswr();
    }

    private List<FilmInference> films(double frequencyHz) {
        return vswr.isEmpty()
                ? List.of()
                : FilmInference.overSalinity(window, water.temperatureK(), frequencyHz, vswr.getAsDouble());
    }

    private FilmInference film(double frequencyHz) {
        return FilmInference.of(window, water, frequencyHz, vswr.orElseThrow());
    }

    private String description() {
        String layers = window.layers().stream()
                .map(layer -> Text.number(1e6 * layer.thicknessM(), 6) + " µm of " + layer.name())
                .collect(Collectors.joining(", then "));
        return (layers.isEmpty() ? "A film alone" : layers) + ", in "
                + window.guide().name() + ". Water is at " + Text.number(water.temperatureK() - 273.15, 4)
                + " °C, with " + Text.number(water.salinity(), 4) + " g/kg of salt.";
    }

    private List<TextTable> tables() {
        var responses = new TextTable(
                List.of("Frequency", "Absorption", "VSWR", "Mismatch loss", "Emission"),
                Shown.spread(frequenciesHz, MOST_ROWS).stream()
                        .map(report::response)
                        .map(r -> List.of(
                                Shown.frequency(r.reflection().frequencyHz()),
                                Text.format("%.4f dB", r.absorptionDb()),
                                Shown.format("%.4f", r.reflection().vswr()),
                                Shown.format("%.4f dB", r.reflection().mismatchLossDb()),
                                Text.format(
                                        "%.3f K",
                                        report.emissionK(r.reflection().frequencyHz()))))
                        .toList());
        var salts = new TextTable(
                List.of("Salinity", "Film that gives this VSWR", "Absorption"),
                films(frequenciesHz.getFirst()).stream()
                        .map(film -> List.of(
                                Text.number(film.water().salinity(), 4) + " g/kg",
                                Text.format("%.2f µm", 1e6 * film.thicknessM()),
                                Text.format("%.4f dB", film.absorptionDb())))
                        .toList());
        return vswr.isEmpty() ? List.of(responses) : List.of(responses, salts);
    }

    public String text() {
        return Text.oneLine(description()) + "\n"
                + tables().stream().map(table -> "\n" + table.plain()).collect(Collectors.joining());
    }

    public void writeJson(Writer out) throws IOException {
        Json.of("radome")
                .put("guide", window.guide().name())
                .put(
                        "layers",
                        window.layers().stream()
                                .map(layer -> new Json()
                                        .put("material", layer.name())
                                        .put("thickness_m", layer.thicknessM())
                                        .put(
                                                "permittivity",
                                                Json.of(layer.permittivity().apply(frequenciesHz.getFirst()))))
                                .toList())
                .put(
                        "water",
                        new Json()
                                .put("model", "Klein and Swift, 1977")
                                .put("temperature_k", water.temperatureK())
                                .put("salinity_g_per_kg", water.salinity()))
                .put("results", frequenciesHz.stream().map(this::json).toList())
                .put("warnings", report.warnings())
                .writeTo(out);
    }

    private Json json(double frequencyHz) {
        Window.Response response = report.response(frequencyHz);
        Json json = Json.of(response.reflection())
                .put("absorption_db", response.absorptionDb())
                .put("emission_k", report.emissionK(frequencyHz));
        DoubleSummaryStatistics range = films(frequencyHz).stream()
                .mapToDouble(FilmInference::absorptionDb)
                .summaryStatistics();
        return vswr.isEmpty()
                ? json
                : json.put("water_m", film(frequencyHz).thicknessM())
                        .put("absorption_range_db", List.of(range.getMin(), range.getMax()));
    }

    public void writeData(Output output, Progress progress) {
        List<Window.Response> responses =
                frequenciesHz.stream().sorted().map(report::response).toList();
        output.text(
                "summary.csv",
                out -> BeamRows.writeCsv(
                        out,
                        responses.stream()
                                .map(r -> Json.cells(
                                        "frequency_hz",
                                        r.reflection().frequencyHz(),
                                        "absorption_db",
                                        r.absorptionDb(),
                                        "vswr",
                                        r.reflection().vswr()))
                                .toList()));
    }

    public Page page(Progress progress) {
        List<Window.Response> responses =
                frequenciesHz.stream().sorted().map(report::response).toList();
        var page = new Page("Radome").paragraph("Predicted. " + description());
        tables().forEach(page::table);
        page.list("Warnings", report.warnings())
                .heading("Figures")
                .figure("loss-vswr", lossAgainstVswr(responses.getFirst()));
        if (responses.size() > 1) {
            page.figure(Figure.around(
                    "Absorption",
                    "Frequency (GHz)",
                    "Absorption (dB)",
                    List.of(BenchFigures.series(
                            "",
                            Series.Style.LINE,
                            0,
                            responses,
                            r -> r.reflection().frequencyHz() / 1e9,
                            Window.Response::absorptionDb))));
        }
        return page;
    }

    // The report's figure 85: films of growing thickness on the dry window, at three salinities.
    private Figure lossAgainstVswr(Window.Response here) {
        double frequency = here.reflection().frequencyHz();
        var dry = new Window(
                window.guide(),
                window.layers().stream()
                        .filter(layer -> !layer.name().equals("water"))
                        .toList());
        double film = vswr.isPresent()
                ? film(frequency).thicknessM()
                : window.layers().stream()
                        .filter(layer -> layer.name().equals("water"))
                        .mapToDouble(Layer::thicknessM)
                        .sum();
        double thickest = Math.min(1, Math.max(2 * film, 2.5e-4 * Physics.LIGHT_SPEED / frequency));
        ToDoubleFunction<Window.Response> x =
                response -> response.reflection().vswr().orElse(Double.NaN);
        List<Series> series = new ArrayList<>();
        for (double salinity : List.of(0.0, Water.SEA_SALINITY / 2, Water.SEA_SALINITY)) {
            List<Window.Response> films = IntStream.rangeClosed(0, 60)
                    .mapToObj(i -> dry.with(Layer.of(new Water(water.temperatureK(), salinity), thickest * i / 60))
                            .matched(frequency))
                    .toList();
            series.add(BenchFigures.series(
                    Text.number(salinity, 3) + " g/kg",
                    Series.Style.LINE,
                    series.size(),
                    films,
                    x,
                    Window.Response::absorptionDb));
        }
        series.add(BenchFigures.series(
                "This window", Series.Style.POINTS, -1, List.of(here), x, Window.Response::absorptionDb));
        return Figure.around(
                "Loss against VSWR of a wet window at " + Shown.frequency(frequency),
                "VSWR",
                "Absorption (dB)",
                series);
    }
}
