package org.hornbench.ui.design.internal;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.units.Frequencies;
import org.hornbench.efficiency.BeamOptions;
import org.hornbench.formats.DesignFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.report.SimulationReport;
import org.hornbench.study.Simulation;

/** Reads and simulates a design file away from the UI thread, and shows each stage in a view. */
final class SimulationJob extends Job implements Progress {
    private final Path path;
    private final Catalog catalog;
    private final DesignView view;
    private final Display display;
    private final String frequencies;
    private final Consumer<Design> onResult;
    private volatile boolean stopped;

    /** Takes the view on the UI thread; {@code onResult} runs there too. */
    SimulationJob(Path path, Catalog catalog, DesignView view, Consumer<Design> onResult) {
        super("Simulating " + path.getFileName());
        this.path = path;
        this.catalog = catalog;
        this.view = view;
        this.display = view.getDisplay();
        this.frequencies = view.typedFrequencies();
        this.onResult = onResult;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        try {
            DesignFile file = DesignFile.read(path, ReadOptions.DEFAULTS, catalog);
            inView(() -> {
                view.showMessage("Simulating…");
                view.showSection(file.design().geometry());
            });
            simulate(file);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException | ArithmeticException | UncheckedIOException e) {
            inView(() -> view.showMessage(String.valueOf(e.getMessage())));
        } catch (RuntimeException | OutOfMemoryError e) {
            inView(() -> view.showMessage("The simulation failed: " + e));
            return Status.error("The simulation of " + path + " failed", e);
        }
        return Status.OK_STATUS;
    }

    private void simulate(DesignFile file) {
        Design design =
                frequencies.isEmpty() ? file.design() : file.design().withFrequenciesHz(Frequencies.parse(frequencies));
        if (design.frequenciesHz().isEmpty()) {
            inView(() -> view.showStatus("The file gives no frequency. Type one on the right, and press Enter."));
            return;
        }
        try {
            int threads = Runtime.getRuntime().availableProcessors();
            Simulation simulation = Simulation.run(design, BeamOptions.DEFAULTS, threads, this);
            inView(() -> {
                view.show(new SimulationReport(simulation, path.toString(), file.warnings()));
                onResult.accept(file.design());
            });
        } catch (InputException e) {
            throw file.locate(e);
        }
    }

    private void inView(Runnable update) {
        if (!stopped && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped && !view.isDisposed()) {
                    update.run();
                }
            });
        }
    }

    /** Stops the work, and keeps anything more from reaching the view. */
    void stop() {
        stopped = true;
        cancel();
    }

    @Override
    public void report(String task, int done, int total) {
        inView(() -> view.showStatus(task + ": " + done + " of " + total));
    }

    @Override
    public boolean isCancelled() {
        return stopped;
    }
}
