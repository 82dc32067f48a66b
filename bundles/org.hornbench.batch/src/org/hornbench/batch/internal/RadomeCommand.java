package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Guide;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The loss and VSWR of a window and the film on it: predicted, inferred or measured. */
@Component
public final class RadomeCommand implements BatchCommand {
    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "radome",
            sortOptions = false,
            description =
                    "Predict a wet window's loss and VSWR, infer its loss from its VSWR, or reduce measurements of it.",
            footer = "%nExamples:%n  hornbench radome --freq 3.82GHz --water 10um%n  hornbench radome --freq"
                    + " 3.82GHz --layer mylar:25um --vswr 1.06%n"
                    + "  hornbench radome examples/simulated-film.csv --freq 3.82GHz --guide WR284"
                    + " --area 3.8in2")
    private static final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(
                paramLabel = "FILE",
                arity = "0..1",
                description = "Measurements: a table of backing,mass_mg,vswr or backing,thickness_um,vswr.")
        private Optional<Path> path = Optional.empty();

        @Option(
                names = "--freq",
                paramLabel = "F",
                required = true,
                description = "3.8GHz, or a list, or START:STOP:POINTS.")
        private String frequencies = "";

        @Option(names = "--water", paramLabel = "T", description = "The thickness of a film of water on the outside.")
        private Optional<String> film = Optional.empty();

        @Option(names = "--salinity", paramLabel = "G/KG", description = "Of the water; the sea has 35. Default: 0.")
        private Optional<String> salinity = Optional.empty();

        @Option(names = "--temperature", paramLabel = "T", description = "Of the water, in C or K. Default: 20C.")
        private Optional<String> temperature = Optional.empty();

        @Option(
                names = "--layer",
                paramLabel = "MATERIAL:T",
                description = "A layer, from the antenna outward; may repeat. Materials are water, oil, dust,"
                        + " mylar, ptfe, polyethylene, polystyrene, air, or a permittivity and loss"
                        + " tangent such as 4.3/0.02.")
        private List<String> layers = new ArrayList<>();

        @Option(names = "--oil", paramLabel = "T", description = "A film of oil, under any dust and water.")
        private Optional<String> oil = Optional.empty();

        @Option(names = "--dust", paramLabel = "T", description = "A layer of dust, under any water.")
        private Optional<String> dust = Optional.empty();

        @Option(
                names = "--guide",
                paramLabel = "G",
                description = "The guide that the window closes. Default: free space.")
        private Optional<String> guide = Optional.empty();

        @Option(
                names = "--vswr",
                paramLabel = "VSWR",
                description = "The wet window's own VSWR, from which to infer its film and loss.")
        private Optional<String> vswr = Optional.empty();

        @Option(
                names = "--area",
                paramLabel = "A",
                description = "The window's area, such as 3.8in2, for a FILE of masses.")
        private Optional<String> area = Optional.empty();

        @Mixin
        private ReportOptions output = new ReportOptions();

        @Mixin
        private TextOptions text = new TextOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(terminal, path.stream().toList(), this::report);
            return 0;
        }

        private Report report() {
            var water = new Water(
                    Arguments.quantity("--temperature", temperature, Dimension.TEMPERATURE, 0, 1e4)
                            .orElse(Water.FRESH.temperatureK()),
                    Arguments.quantity("--salinity", salinity, Dimension.NUMBER, 0, 1e3)
                            .orElse(0));
            Window window = window(water);
            List<Double> list = Arguments.read("--freq", () -> {
                List<Double> parsed = Frequencies.parse(frequencies);
                window.guide().phaseConstant(Collections.min(parsed)); // which refuses any below cut-off
                return parsed;
            });
            long sources =
                    Stream.of(path, film, vswr).filter(Optional::isPresent).count();
            if (sources > 1
                    || sources == 0 && window.layers().isEmpty()
                    || list.size() > 1 && sources == 1 && film.isEmpty()) {
                throw new InputException(
                        "It is not clear what to work out.",
                        "Give a window by --water or --layer; or at one frequency, either --vswr or a FILE.");
            } else if (path.isEmpty()) {
                OptionalDouble measured = Arguments.quantity("--vswr", vswr, Dimension.NUMBER, 1, 1e3);
                measured.ifPresent(value -> Arguments.read(
                        "--vswr",
                        () -> FilmInference.overSalinity(window, water.temperatureK(), list.getFirst(), value)));
                return new RadomeReport(window, water, list, measured);
            }
            FilmFile file = FilmFile.read(
                    path.get(), text.get(), Arguments.quantity("--area", area, Dimension.AREA, 1e-8, 1e3));
            List<String> warnings = Stream.concat(file.warnings().stream(), water.warnings(list.getFirst()).stream())
                    .toList();
            return new FilmReport(
                    path.get().toString(),
                    list.getFirst(),
                    FilmSeries.of(file.readings(), window, water, list.getFirst()),
                    warnings);
        }

        private Window window(Water water) {
            List<Layer> all = new ArrayList<>(Arguments.read(
                    "--layer",
                    () -> layers.stream()
                            .map(typed -> Layer.parse(typed, water))
                            .toList()));
            for (Map.Entry<String, Optional<String>> each :
                    List.of(Map.entry("oil", oil), Map.entry("dust", dust), Map.entry("water", film))) {
                each.getValue()
                        .ifPresent(thickness -> all.add(Arguments.read(
                                "--" + each.getKey(), () -> Layer.parse(each.getKey() + ":" + thickness, water))));
            }
            return new Window(
                    Arguments.read("--guide", () -> guide.map(Guide::parse).orElse(Guide.FREE_SPACE)), all);
        }
    }
}
