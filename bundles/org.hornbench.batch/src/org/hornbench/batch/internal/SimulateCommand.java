package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.units.Frequencies;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.horn.Problem;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job. */
@Component
public final class SimulateCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public SimulateCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(catalog, terminal);
    }

    @Command(
            name = "simulate",
            sortOptions = false,
            description =
                    "Predict a horn's match, patterns and beam efficiency, and judge it against its requirements.",
            footer = "%nExample:%n  hornbench simulate examples/conical-dual-mode.horn.toml --freq"
                    + " 3.7GHz:4GHz:7 --out out")
    private static final class Call implements Callable<Integer> {
        private final Catalog catalog;
        private final Terminal terminal;

        @Parameters(
                paramLabel = "DESIGN",
                description = "A *.horn.toml file, or a CSV of circular or rectangular sections.")
        private Path path = Path.of("");

        @Option(
                names = "--freq",
                paramLabel = "F",
                description = "3.8GHz, or 3.7GHz,3.9GHz, or START:STOP:POINTS. Default: the design's.")
        private Optional<String> frequencies = Optional.empty();

        @Option(names = "--solver", paramLabel = "ID", description = "Default: the design's, else mode-matching.")
        private Optional<String> solver = Optional.empty();

        @Option(
                names = "--modes",
                paramLabel = "N",
                description = "N TE and N TM modes in the widest section. Default: enough to converge.")
        private Optional<String> modes = Optional.empty();

        @Option(
                names = "--set",
                paramLabel = "KEY=VALUE",
                description = "Change a dimension of the horn or a setting of the solver; may repeat.")
        private Map<String, String> changes = new LinkedHashMap<>();

        @Option(
                names = "--metal",
                paramLabel = "NAME",
                description = "The walls' metal or conductivity. Default: the design's, else aluminium.")
        private Optional<String> metal = Optional.empty();

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles about +z at which to give the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Option(
                names = "--threads",
                paramLabel = "N",
                description = "Frequencies solved at once. Default: one for each core.")
        private int threads = Runtime.getRuntime().availableProcessors();

        @Option(names = "--check", description = "Exit with status 1 if a requirement is missed.")
        private boolean check;

        @Mixin
        private ReportOptions output = new ReportOptions();

        @Mixin
        private TextOptions text = new TextOptions();

        Call(Catalog catalog, Terminal terminal) {
            this.catalog = catalog;
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            if (threads < 1) {
                throw new InputException("There must be at least one thread.", "Give 1 or more.").at("--threads", 0);
            }
            BeamOptions options = Arguments.cones(cones);
            DesignFile file = DesignFile.read(path, text.get(), catalog);
            Design design = withOptions(file.design());
            SimulationReport report = output.publish(terminal, List.of(path), () -> {
                try {
                    return new SimulationReport(
                            Simulation.run(design, options, threads, terminal.progress()),
                            path.toString(),
                            file.warnings());
                } catch (InputException e) {
                    throw locate(e, file, design);
                }
            });
            return check && !report.simulation().met() ? Commands.CHECK_FAILED : 0;
        }

        private Design withOptions(Design fromFile) {
            Design chosen = Arguments.read(
                    "--solver",
                    () -> solver.map(catalog::solver).map(fromFile::withSolver).orElse(fromFile));
            Design design = chosen.withMetal(Arguments.read(
                            "--metal", () -> metal.map(Metal::parse).orElse(chosen.metal())))
                    .withFrequenciesHz(Arguments.read(
                            "--freq", () -> frequencies.map(Frequencies::parse).orElse(chosen.frequenciesHz())))
                    .withSettings(Arguments.read(
                            "--modes",
                            () -> modes.map(n -> chosen.settings().withText("modes", n))
                                    .orElse(chosen.settings())));
            for (Map.Entry<String, String> change : changes.entrySet()) {
                Design before = design;
                design = Arguments.read("--set", () -> before.withText(change.getKey(), change.getValue()));
            }
            return design;
        }

        // An option that overrides a line of the file takes the blame for it.
        private InputException locate(InputException error, DesignFile file, Design design) {
            boolean ofFrequency = error.key().equals(Problem.FREQUENCY_KEY);
            if (changes.containsKey(error.key())) {
                return error.at(path + " with --set", 0);
            } else if (ofFrequency && design.frequenciesHz().isEmpty()) {
                return new InputException(error.problem(), "Give one with --freq, as in --freq 3.8GHz.")
                        .at(path.toString(), 0);
            }
            return file.locate(ofFrequency && frequencies.isPresent() ? error.about("feed_radius") : error);
        }
    }
}
