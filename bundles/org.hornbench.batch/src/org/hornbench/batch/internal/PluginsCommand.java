package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.report.PluginReport;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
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

    @Activate
    public PluginsCommand(@Reference Catalog catalog, @Reference Formats formats) {
        this.formats = formats;
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    private static PluginReport.Entry entry(String id, Object service, List<Parameter<?>> parameters) {
        String bundle = Optional.ofNullable(FrameworkUtil.getBundle(service.getClass()))
                .map(Bundle::getSymbolicName)
                .orElse("");
        return new PluginReport.Entry(id, bundle, parameters);
    }

    @Command(
            name = "plugins",
            description = "List the installed horn types, solvers, formats, drivers and processing steps.",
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
            var report = new PluginReport(
                    catalog.hornTypes().stream()
                            .map(type -> entry(type.id(), type, type.parameters()))
                            .toList(),
                    catalog.solvers().stream()
                            .map(solver -> entry(solver.id(), solver, solver.parameters()))
                            .toList(),
                    formats.all().stream()
                            .map(format -> entry(format.id(), format, List.of()))
                            .toList(),
                    List.of(),
                    Operation.all().stream()
                            .map(step -> entry(step.id(), step, step.parameters()))
                            .toList());
            if (json) {
                report.writeJson(terminal.out());
            } else {
                terminal.out().print(id.map(report::parameters).orElseGet(report::text));
            }
            return 0;
        }
    }
}
