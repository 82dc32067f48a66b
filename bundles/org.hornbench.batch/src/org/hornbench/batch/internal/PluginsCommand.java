package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.PluginReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists what is installed. */
@Component
public final class PluginsCommand implements BatchCommand {
    private final Catalog catalog;

    private final Formats formats;

    private final Drivers drivers;
    private final PluginFolders folders;

    @Activate
    public PluginsCommand(
            @Reference Catalog catalog,
            @Reference Formats formats,
            @Reference Drivers drivers,
            @Reference PluginFolders folders) {
        this.folders = folders;
        this.drivers = drivers;
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "plugins",
            description = "List the installed horn types, solvers, formats, drivers, procedures and processing steps.",
            footer = "%nExample:%n  hornbench plugins conical-dual-mode")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "ID", arity = "0..1", description = "Show the parameters of this one.")
        private Optional<String> id = Optional.empty();

        @Option(names = "--json", description = "Print one JSON object instead of a table.")
        private boolean json;

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            PluginReport report = PluginReport.of(catalog, formats, drivers, folders.jars());
            if (json) {
                report.writeJson(terminal.out());
            } else {
                terminal.out().print(id.map(report::parameters).orElseGet(report::text));
            }
            return 0;
        }
    }
}
