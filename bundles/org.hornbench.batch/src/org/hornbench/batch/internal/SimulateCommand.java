package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Commands;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.field.Range;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
        return new Call(terminal);
    }

    @Command(
            name = "simulate",
            sortOptions = false,
            description =
                    "Predict a horn's match, patterns and beam efficiency, and judge it against its requirements.",
            footer = "%nExample:%n  hornbench simulate examples/conical-dual-mode.horn.toml --freq"
                    + " 3.7GHz:4GHz:7 --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Option(
                names = "--cone",
                paramLabel = "DEG",
                split = ",",
                description = "Half-angles about +z at which to give the efficiency.")
        private List<String> cones = new ArrayList<>();

        @Option(
                names = "--range",
                paramLabel = "R",
                description = "Take the pattern at this distance from the pivot, such as 20in.")
        private Optional<String> distance = Optional.empty();

        @Option(
                names = "--pivot",
                paramLabel = "P",
                description = "With --range: aperture (the default), apex, or a distance behind the aperture.")
        private Optional<String> pivot = Optional.empty();

        @Option(names = "--check", description = "Exit with status 1 if a requirement is missed.")
        private boolean check;

        @Mixin
        private ThreadOptions threads = new ThreadOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            int most = threads.get();
            BeamOptions options = Arguments.cones(cones);
            if (pivot.isPresent() && distance.isEmpty()) {
                throw new InputException("A pivot needs a range.", "Add --range.").at("--pivot", 0);
            }
            Optional<Range> range = Arguments.quantity("--range", distance, Dimension.LENGTH, 1e-6, 1e7).stream()
                    .mapToObj(metres -> Arguments.read("--pivot", () -> Range.of(metres, pivot.orElse("aperture"))))
                    .findFirst();
            SimulationReport report = output.publish(
                    terminal,
                    List.of(design.path()),
                    () -> design.use(
                            catalog,
                            file -> new SimulationReport(
                                    Simulation.run(file.design(), options, range, most, terminal.progress()),
                                    file.path().toString(),
                                    file.warnings())));
            return check && !report.simulation().met() ? Commands.CHECK_FAILED : 0;
        }
    }
}
