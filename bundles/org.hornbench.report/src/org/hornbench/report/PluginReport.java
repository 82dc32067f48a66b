package org.hornbench.report;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.plugins.Inventory;

/** What is installed, by kind of service. */
public record PluginReport(
        List<Entry> hornTypes,
        List<Entry> solvers,
        List<Entry> formats,
        List<Entry> drivers,
        List<Entry> procedures,
        List<Entry> steps,
        List<PluginFolders.Jar> jars) {
    /** Lists the processing steps that ship, and none from a plug-in. The task {@code plugins} lists everything. */
    public static PluginReport of(Catalog catalog, Formats formats, Drivers drivers, List<PluginFolders.Jar> jars) {
        Map<String, List<Entry>> kinds = Inventory.of(catalog, formats, drivers, Operations.fromClassPath(), jars)
                .kinds();
        return new PluginReport(
                kinds.get("horn_types"),
                kinds.get("solvers"),
                kinds.get("formats"),
                kinds.get("drivers"),
                kinds.get("procedures"),
                kinds.get("steps"),
                jars);
    }

    /** One service, with the bundle that publishes it and the parameters that it declares. */
    public record Entry(String id, String bundle, List<Parameter<?>> parameters) {}

    private Inventory inventory() {
        Map<String, List<Entry>> kinds = new LinkedHashMap<>();
        kinds.put("horn_types", hornTypes);
        kinds.put("solvers", solvers);
        kinds.put("formats", formats);
        kinds.put("drivers", drivers);
        kinds.put("procedures", procedures);
        kinds.put("steps", steps);
        return new Inventory(kinds, jars, List.of(), Optional.empty());
    }

    /** Returns a table of them all. */
    public String text() {
        return inventory().text();
    }

    /** Returns a line for each jar that the user has added, and says where more may go. */
    public String files() {
        return inventory().files();
    }

    public TextTable table() {
        return inventory().table();
    }

    /**
     * Returns a description of one service's parameters.
     *
     * @throws InputException if none has that id
     */
    public String parameters(String id) {
        return inventory().parameters(id);
    }

    public void writeJson(Writer out) throws IOException {
        inventory().writeJson(out);
    }
}
