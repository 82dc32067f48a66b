package org.hornbench.app.plugins;

import java.util.List;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskMonitor;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.Tasks;
import org.hornbench.app.internal.BuiltInTask;
import org.hornbench.app.internal.Declared;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.report.plugins.Inventory;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Lists what is installed. */
@Component(service = Task.class)
public final class PluginsTask extends BuiltInTask<Inventory> {
    private static final TaskParameter<String> ID =
            Declared.text("id", "ID", "Show the parameters of this one.").positional();

    private final Catalog catalog;
    private final Formats formats;
    private final Drivers drivers;
    private final Operations operations;
    private final Tasks tasks;
    private final PluginFolders folders;

    @Activate
    public PluginsTask(
            @Reference Catalog catalog,
            @Reference Formats formats,
            @Reference Drivers drivers,
            @Reference Operations operations,
            @Reference Tasks tasks,
            @Reference PluginFolders folders) {
        super(
                "plugins",
                PLUGINS,
                "List what is installed",
                "List the installed horn types, solvers, figures of merit, formats, drivers, procedures,"
                        + " processing steps and tasks.",
                "--json",
                "simulate");
        this.catalog = catalog;
        this.formats = formats;
        this.drivers = drivers;
        this.operations = operations;
        this.tasks = tasks;
        this.folders = folders;
    }

    @Override
    public List<TaskParameter<?>> parameters() {
        return List.of(ID);
    }

    @Override
    public Inventory run(Request<Inventory> request, TaskMonitor monitor) {
        Inventory inventory = Inventory.of(catalog, formats, drivers, operations, folders.jars())
                .withWindowOnly(folders.windowOnly())
                .with("tasks", tasks.all(), Task::id, PluginsTask::declarations);
        return request.find(ID).map(inventory::about).orElse(inventory);
    }

    private static List<Parameter<?>> declarations(Task<?> task) {
        return task.parameters().stream()
                .<Parameter<?>>map(PluginsTask::declaration)
                .toList();
    }

    private static Parameter<?> declaration(TaskParameter<?> parameter) {
        boolean required = parameter.fewest() > 0;
        return switch (parameter.declaration()) {
            case TextParameter text -> new TextParameter(text.key(), text.help(), required, text.defaultValue());
            case QuantityParameter size
            when required -> QuantityParameter.of(size.key(), size.dimension(), size.min(), size.max(), size.help());
            default -> parameter.declaration();
        };
    }
}
