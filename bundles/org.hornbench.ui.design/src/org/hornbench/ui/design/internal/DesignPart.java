package org.hornbench.ui.design.internal;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.Text;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;

/** Joins one design file to its view. */
public final class DesignPart {
    /** The key of the file's path in the part's state. */
    static final String PATH = "path";

    private Optional<DesignView> view = Optional.empty();
    private Optional<SimulationJob> job = Optional.empty();
    private Runnable start = () -> {};

    @PostConstruct
    void create(Composite parent, MPart part, MWindow window, Catalog catalog) {
        open(
                parent,
                Path.of(part.getPersistedState().get(PATH)),
                catalog,
                design -> window.setLabel(Text.oneLine(design.name()) + " - Hornbench"));
    }

    /** Builds the view and starts the first simulation. */
    void open(Composite parent, Path path, Catalog catalog, Consumer<Design> onResult) {
        var created = new DesignView(parent, () -> start.run());
        view = Optional.of(created);
        start = () -> {
            stop();
            created.showMessage("Reading " + path + "…");
            job = Optional.of(new SimulationJob(path, catalog, created, onResult));
            job.get().schedule();
        };
        start.run();
    }

    @Focus
    void focus() {
        view.ifPresent(DesignView::setFocus);
    }

    @PreDestroy
    void stop() {
        job.ifPresent(SimulationJob::stop);
    }
}
