package org.hornbench.batch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hornbench.batch.Terminal;
import org.hornbench.core.InputException;
import org.hornbench.formats.DesignWriter;
import org.hornbench.formats.Output;
import org.hornbench.horn.Design;
import org.hornbench.report.Report;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of commands that write a design file, and the writing of it. */
final class NewDesignOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The *.horn.toml file to write.")
    private Path target = Path.of("");

    @Option(names = "--force", description = "Replace FILE if it exists.")
    private boolean force;

    @Mixin
    private ReportOptions output = new ReportOptions();

    Path target() {
        return target;
    }

    /** Writes the design of a simulation, and shows the simulation. */
    void publish(Terminal terminal, Supplier<Simulation> work) throws IOException {
        publish(
                terminal,
                () -> new SimulationReport(work.get(), target.toString(), List.of()),
                report -> report.simulation().design());
    }

    /** Writes the design that a report holds, and shows the report. A file that is in the way fails before the work. */
    <R extends Report> R publish(Terminal terminal, Supplier<R> work, Function<R, Design> design) throws IOException {
        if (!target.toString().endsWith(".toml")) {
            throw new InputException("A design is a TOML file.", "End its name with .horn.toml.")
                    .at(target.toString(), 0);
        } else if (Files.exists(target) && !force) {
            throw new InputException("The file exists.", "Name another, or give --force.").at(target.toString(), 0);
        }
        Output.into(target.toAbsolutePath().getParent(), List.of())
                .close(); // which refuses a place that cannot be written
        return output.publish(terminal, List.of(), () -> {
            R report = work.get();
            write(design.apply(report));
            return report;
        });
    }

    void write(Design design) {
        Path folder = target.toAbsolutePath().getParent();
        try (Output file = Output.into(folder, List.of())) {
            file.text(String.valueOf(target.getFileName()), out -> DesignWriter.write(out, design, folder));
            file.commit();
        }
    }
}
