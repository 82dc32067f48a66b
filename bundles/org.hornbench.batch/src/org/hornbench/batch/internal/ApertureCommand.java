package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.EchoFile;
import org.hornbench.horn.Catalog;
import org.hornbench.report.ApertureReport;
import org.hornbench.study.Rework;
import org.hornbench.study.Simulation;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The field across the aperture, predicted and measured. */
@Component
public final class ApertureCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public ApertureCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "aperture",
            sortOptions = false,
            description = "Give the aperture's amplitude and phase, beside a cosine, a point source at the apex,"
                    + " and measured echoes.",
            footer = "%nExample:%n  hornbench aperture examples/conical-dual-mode.horn.toml --echoes"
                    + " examples/simulated-echoes.csv --out out")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Option(
                names = "--echoes",
                paramLabel = "FILE",
                description = "A small sphere's echoes: plane,position_mm,echo_db,phase_deg.")
        private Optional<Path> echoes = Optional.empty();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.publish(
                    terminal,
                    Stream.concat(Stream.of(design.path()), echoes.stream()).toList(),
                    () -> design.use(catalog, this::report));
            return 0;
        }

        private ApertureReport report(DesignFile file) {
            Optional<EchoFile> measured = echoes.map(path -> EchoFile.read(path, design.reading()));
            List<String> warnings =
                    new ArrayList<>(measured.map(EchoFile::warnings).orElse(List.of()));
            if (file.design().frequenciesHz().size() > 1) {
                warnings.add("The middle of the design's frequencies is taken. --freq names another.");
            }
            Simulation simulation =
                    file.simulate(List.of(Rework.centreHz(file.design())), terminal.progress(), warnings);
            return new ApertureReport(simulation, measured.map(EchoFile::curves).orElse(List.of()), warnings);
        }
    }
}
