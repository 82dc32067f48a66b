package org.hornbench.app.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.app.analysis.AnalyseTask;
import org.hornbench.app.analysis.BudgetTask;
import org.hornbench.app.analysis.CompareTask;
import org.hornbench.app.analysis.ConvertTask;
import org.hornbench.app.analysis.EfficiencyTask;
import org.hornbench.app.analysis.ImpedanceTask;
import org.hornbench.app.analysis.RadomeTask;
import org.hornbench.app.design.ApertureTask;
import org.hornbench.app.design.DesignTask;
import org.hornbench.app.design.ExportTask;
import org.hornbench.app.design.OptimizeTask;
import org.hornbench.app.design.PhaseTask;
import org.hornbench.app.design.ScaleTask;
import org.hornbench.app.design.SimulateTask;
import org.hornbench.app.design.SquareTask;
import org.hornbench.app.design.SweepTask;
import org.hornbench.app.design.ToleranceTask;
import org.hornbench.app.jobs.ArgumentReader;
import org.hornbench.app.jobs.MergeTask;
import org.hornbench.app.jobs.RunTask;
import org.hornbench.app.measure.LossTask;
import org.hornbench.app.measure.RecordTask;
import org.hornbench.app.measure.ReflectTask;
import org.hornbench.app.plugins.NewPluginTask;
import org.hornbench.app.plugins.PluginsTask;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.Formats;
import org.hornbench.horn.Catalog;
import org.hornbench.instrument.Drivers;
import org.hornbench.measurement.Procedures;
import org.hornbench.plugins.PluginFolders;

/** The tasks that ship, wired by hand where there is no OSGi. A test holds it equal to what OSGi publishes. */
public final class ClassPathTasks implements Tasks {
    private final List<Task<?>> tasks;

    public ClassPathTasks(
            Catalog catalog, Formats formats, Drivers drivers, Procedures procedures, Operations operations) {
        PluginFolders folders = new NoPlugins();
        tasks = List.of(
                new AnalyseTask(formats, operations, catalog),
                new ApertureTask(catalog),
                new BudgetTask(formats, catalog),
                new CompareTask(formats, operations, catalog),
                new ConvertTask(formats, operations),
                new DesignTask(catalog),
                new EfficiencyTask(formats, operations),
                new ExportTask(catalog),
                new ImpedanceTask(formats),
                new LossTask(catalog),
                new MergeTask(),
                new NewPluginTask(),
                new OptimizeTask(catalog),
                new PhaseTask(catalog),
                new PluginsTask(catalog, formats, drivers, operations, this, folders),
                new RadomeTask(),
                new RecordTask(drivers, procedures, catalog, formats),
                new ReflectTask(),
                new RunTask(this, ClassPathTasks::read, folders),
                new ScaleTask(catalog),
                new SimulateTask(catalog),
                new SquareTask(catalog),
                new SweepTask(catalog),
                new ToleranceTask(catalog));
    }

    private static Request<?> read(Task<?> task, List<String> arguments) {
        return ServiceLoader.load(ArgumentReader.class)
                .findFirst()
                .orElseThrow(() -> new InputException("A job needs org.hornbench.batch.", "Put it on the class path."))
                .read(task, arguments);
    }

    @Override
    public List<Task<?>> all() {
        return tasks;
    }

    /** Without OSGi, no jar is loaded from a folder. */
    private static final class NoPlugins implements PluginFolders {
        @Override
        public void scan(List<Path> named) {
            // there is nothing to install into
        }

        @Override
        public List<Jar> jars() {
            return List.of();
        }
    }
}
