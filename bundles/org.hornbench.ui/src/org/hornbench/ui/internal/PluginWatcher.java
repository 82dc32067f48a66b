package org.hornbench.ui.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.ui.kit.Background;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Has the plug-in folders watched, and updates the window when services come or go. */
final class PluginWatcher {
    /** A jar's services come one by one, and the whiteboards hear of each at the same time as this does. */
    private static final int SETTLE_MILLIS = 200;

    private final MainWindow window;
    private final PluginFolders folders;
    private final Display display;
    private final Runnable update = this::update;

    PluginWatcher(MainWindow window, PluginFolders folders) {
        this.window = window;
        this.folders = folders;
        display = window.shell().getDisplay();
    }

    /** Starts to watch. {@code loaded} runs on the UI thread once the window has the jars that are there now. */
    void start(List<Path> named, Runnable loaded) {
        BundleContext context = FrameworkUtil.getBundle(PluginWatcher.class).getBundleContext();
        try {
            context.addServiceListener(event -> updateSoon(), "(objectClass=org.hornbench.*)");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        Thread.ofPlatform().daemon().name("first plug-in scan").start(() -> {
            try {
                folders.scan(named);
            } finally { // the watch scans again, and tells of any failure
                Background.post(display, () -> {
                    update();
                    loaded.run();
                });
                folders.watch(() -> named, this::jarsChanged, window::showStatus);
            }
        });
    }

    private void jarsChanged(List<PluginFolders.Jar> jars) {
        window.showStatus(jars.stream()
                .sorted(Comparator.comparing(jar -> jar.problem().isEmpty()))
                .map(jar -> "Plug-in " + jar.file().getFileName() + ": "
                        + (jar.problem().isEmpty() ? "Loaded." : jar.problem()))
                .collect(Collectors.joining(" ")));
        updateSoon();
    }

    // Setting a timer that is already running starts it again.
    private void updateSoon() {
        Background.post(display, () -> display.timerExec(SETTLE_MILLIS, update));
    }

    private void update() {
        if (window.model().getWidget() != null) {
            window.update();
        }
    }
}
