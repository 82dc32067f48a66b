package org.hornbench.batch.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.hornbench.batch.BatchCommand;
import org.hornbench.batch.Terminal;
import org.hornbench.horn.Catalog;
import org.hornbench.report.WorkshopReport;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Files for the workshop. */
@Component
public final class ExportCommand implements BatchCommand {
    private final Catalog catalog;

    @Activate
    public ExportCommand(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public Callable<Integer> create(Terminal terminal) {
        return new Call(terminal);
    }

    @Command(
            name = "export",
            sortOptions = false,
            description = "Write a dimensioned section as SVG and DXF, a table of coordinates and an STL solid.",
            footer = "%nExample:%n  hornbench export examples/conical-dual-mode.horn.toml --out workshop")
    private final class Call implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private DesignOptions design = new DesignOptions();

        @Mixin
        private ReportOptions output = new ReportOptions();

        Call(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            output.requireFolder();
            output.publish(
                    terminal,
                    List.of(design.path()),
                    () -> design.use(catalog, file -> {
                        file.design().geometry(); // so that a bad --set fails here, where it can be placed
                        return new WorkshopReport(file.design(), file.warnings());
                    }));
            return 0;
        }
    }
}
