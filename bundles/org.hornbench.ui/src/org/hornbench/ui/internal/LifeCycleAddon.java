package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.app.plugins.LaunchArguments;
import org.hornbench.core.InputException;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** Sets the window up before it opens, and takes it down safely. */
public final class LifeCycleAddon {
    private static final int RECOVERY_MILLIS = 1000;

    private final MainWindow window;
    private final Site site;
    private final WindowState state;
    private final PluginFolders plugins;
    private boolean reopened;
    private boolean closing;

    @Inject
    public LifeCycleAddon(
            Display display,
            MApplication application,
            EModelService models,
            IEventBroker events,
            Contributions contributions,
            PluginFolders plugins,
            Tasks tasks) {
        this.plugins = plugins;
        window = new MainWindow(display, application.getChildren().getFirst(), models, events, contributions);
        site = window.site();
        state = new WindowState(window);
        application.getContext().set(MainWindow.class, window);
        application.getContext().set(Site.class, site);
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> site.activities().finish().forEach(System.err::println)));
        Appearance.follow(display, site);
        Wording.nameTasksBy(id -> tasks.find(id).map(Task::title));
        state.restoreBounds();
        window.perspectives().show(state.perspective());
        window.update();
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void started(@UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Object event) {
        Shell shell = window.shell();
        window.model().getContext().set(ISaveHandler.class, new SaveHandler(site));
        window.model().getContext().set(IWindowCloseHandler.class, closed -> mayClose());
        Splash.close(shell.getDisplay());
        site.on(Site.Change.LAYOUT, shell, state::restoreBounds);
        acceptDroppedFiles(shell);
        window.centrePart().ifPresent(window::activate);
        Widgets.every(shell, RECOVERY_MILLIS, this::keepUnsavedEdits);
        List<String> files = new ArrayList<>();
        List<Path> pluginFolders = new ArrayList<>();
        shell.getDisplay().asyncExec(() -> {
            window.attempt(() -> {
                LaunchArguments launch = LaunchArguments.of(Platform.getApplicationArgs());
                launch.words().stream()
                        .filter(word -> !word.equals("workbench"))
                        .forEach(files::add);
                pluginFolders.addAll(launch.pluginFolders());
            });
            // Files wait for the plug-ins, which may bring their editors.
            new PluginWatcher(window, plugins).start(pluginFolders, () -> {
                state.reopen();
                reopened = true;
                files.forEach(window::open);
            });
        });
    }

    private void acceptDroppedFiles(Shell shell) {
        var drop = new DropTarget(shell, DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_DEFAULT);
        drop.setTransfer(FileTransfer.getInstance());
        Stream.of(DND.DragEnter, DND.DragOperationChanged)
                .forEach(type -> drop.addListener(type, drag -> drag.detail = DND.DROP_COPY));
        drop.addListener(DND.Drop, dropped -> {
            if (dropped.data instanceof String[] names) {
                shell.getDisplay().asyncExec(() -> Arrays.stream(names).forEach(window::open));
            }
        });
    }

    private void keepUnsavedEdits() {
        try {
            if (!closing) {
                window.editors().updateRecoveryCopies();
            }
        } catch (InputException | UncheckedIOException e) {
            site.showStatus("Unsaved edits cannot be kept for recovery: " + e.getMessage());
        }
    }

    private boolean mayClose() {
        List<MPart> unsaved =
                window.editors().all().stream().filter(MPart::isDirty).toList();
        closing = new SaveHandler(site).saveParts(unsaved, true);
        if (closing) {
            window.editors().discardRecoveryCopies();
            state.save(reopened);
            List<String> alerts = site.activities().finish();
            if (!alerts.isEmpty()) {
                MessageDialog.openWarning(
                        site.shell(), "Before you leave", Widgets.plain(String.join(" ", alerts.reversed())));
            }
        }
        return closing;
    }
}
