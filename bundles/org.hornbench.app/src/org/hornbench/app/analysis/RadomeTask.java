package org.hornbench.app.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.app.internal.FileOptions;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Frequencies;
import org.hornbench.formats.FilmFile;
import org.hornbench.radiometer.FilmInference;
import org.hornbench.radiometer.FilmSeries;
import org.hornbench.radiometer.Layer;
import org.hornbench.radiometer.Water;
import org.hornbench.radiometer.Window;
import org.hornbench.report.FilmReport;
import org.hornbench.report.RadomeReport;
import org.hornbench.report.Report;
import org.osgi.service.component.annotations.Component;

/** The loss and VSWR of a window and the film on it: predicted, inferred or measured. */
@Component(service = Task.class)
public final class RadomeTask extends BuiltInTask<Report> {
    private static final TaskParameter<Path> FILE = TaskParameter.input(
                    "file", "Measurements: a table of backing,mass_mg,vswr or backing,thickness_um,vswr.")
            .positional()
            .labelled("Measurements");
    private static final TaskParameter<List<Double>> FREQUENCIES = TaskParameter.of(
                    "freq", "3.8GHz, or a list, or START:STOP:POINTS.", Frequencies::parse)
            .required()
            .labelled("Frequencies")
            .withPlaceholder("F");
    private static final TaskParameter<String> WATER =
            Declared.text("water", "T", "The thickness of a film of water on the outside.");
    private static final TaskParameter<Double> SALINITY = TaskParameter.of(
                    QuantityParameter.of("salinity", Dimension.NUMBER, 0, 1e3, "Of the water, in g/kg; the sea has 35.")
                            .withDefault(0))
            .withPlaceholder("G/KG");
    private static final TaskParameter<Double> TEMPERATURE = Declared.quantity(
                    "temperature", Dimension.TEMPERATURE, 0, 1e4, "Of the water, in C or K. Default: 20C.")
            .withPlaceholder("T");
    private static final TaskParameter<String> LAYERS = Declared.text(
                    "layer",
                    "MATERIAL:T",
                    "A layer, from the antenna outward. Materials are water, oil, dust, mylar, ptfe, polyethylene,"
                            + " polystyrene, air, or a permittivity and loss tangent such as 4.3/0.02.")
            .repeated(0)
            .labelled("Layers");
    private static final TaskParameter<String> OIL =
            Declared.text("oil", "T", "A film of oil, under any dust and water.");
    private static final TaskParameter<String> DUST = Declared.text("dust", "T", "A layer of dust, under any water.");
    private static final TaskParameter<Guide> GUIDE = TaskParameter.of(
                    "guide", "The guide that the window closes. Default: free space.", Guide::parse)
            .withPlaceholder("G");
    private static final TaskParameter<Double> VSWR = Declared.quantity(
                    "vswr",
                    Dimension.NUMBER,
                    1,
                    1e3,
                    "The wet window's own VSWR, from which to infer its film and loss.")
            .labelled("VSWR")
            .withPlaceholder("VSWR");
    private static final TaskParameter<Double> AREA = Declared.quantity(
                    "area", Dimension.AREA, 1e-8, 1e3, "The window's area, such as 3.8in2, for a file of masses.")
            .withPlaceholder("A");

    public RadomeTask() {
        super(
                "radome",
                ANALYSE,
                "Loss of a wet window",
                "Predict a wet window's loss and VSWR, infer its loss from its VSWR, or reduce measurements of it.",
                "--freq 3.82GHz --water 10um",
                "--freq 3.82GHz --layer mylar:25um --vswr 1.06",
                "examples/simulated-film.csv --freq 3.82GHz --guide WR284 --area 3.8in2");
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return Declared.join(
                List.of(FREQUENCIES, WATER, SALINITY, TEMPERATURE, LAYERS, OIL, DUST, GUIDE, VSWR, FILE, AREA),
                FileOptions.TEXT);
    }

    @Override
    public void check(Request<Report> request) {
        long films = Stream.of(FILE, WATER, VSWR).filter(request::isGiven).count();
        boolean measured = request.isGiven(FILE) || request.isGiven(VSWR);
        if (films > 1
                || films == 0 && Stream.of(LAYERS, OIL, DUST).noneMatch(request::isGiven)
                || measured && request.get(FREQUENCIES).size() > 1) {
            throw new InputException(
                    "It is not clear what to work out.",
                    "Give a window by --water or --layer; or at one frequency, either --vswr or a FILE.");
        }
    }

    @Override
    public Report run(Request<Report> request, TaskMonitor monitor) {
        var water = new Water(request.find(TEMPERATURE).orElse(Water.FRESH.temperatureK()), request.get(SALINITY));
        Window window = window(request, water);
        List<Double> frequencies = request.get(FREQUENCIES);
        FREQUENCIES.blaming(() -> window.guide().phaseConstant(Collections.min(frequencies))); // refuses a cut-off
        double first = frequencies.getFirst();
        if (!request.isGiven(FILE)) {
            request.find(VSWR)
                    .ifPresent(vswr ->
                            VSWR.blaming(() -> FilmInference.overSalinity(window, water.temperatureK(), first, vswr)));
            return new RadomeReport(window, water, frequencies, Declared.number(request, VSWR));
        }
        Path path = request.get(FILE);
        FilmFile file = FilmFile.read(path, FileOptions.of(request), Declared.number(request, AREA));
        List<String> warnings = Stream.concat(file.warnings().stream(), water.warnings(first).stream())
                .toList();
        return new FilmReport(path.toString(), first, FilmSeries.of(file.readings(), window, water, first), warnings);
    }

    private static Window window(Request<?> request, Water water) {
        List<Layer> layers = new ArrayList<>();
        request.all(LAYERS).forEach(text -> layers.add(LAYERS.blaming(() -> Layer.parse(text, water))));
        for (TaskParameter<String> film : List.of(OIL, DUST, WATER)) {
            request.find(film)
                    .ifPresent(thickness ->
                            layers.add(film.blaming(() -> Layer.parse(film.key() + ":" + thickness, water))));
        }
        return new Window(request.find(GUIDE).orElse(Guide.FREE_SPACE), layers);
    }
}
