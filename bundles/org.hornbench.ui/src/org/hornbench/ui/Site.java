package org.hornbench.ui;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.hornbench.core.InputException;
import org.hornbench.core.Plugins;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;

/** An editor's surroundings. There is one for each display. */
public final class Site {
    private static final int STOP_SECONDS = 10;

    private final Host host;
    private final Settings settings;
    private final Map<Change, List<Runnable>> listeners = new EnumMap<>(Change.class);
    private final Set<Background.Task> tasks = ConcurrentHashMap.newKeySet();

    /** What the application, or a test, provides. */
    public interface Host {
        <T> T service(Class<T> type);

        List<EditorKind> kinds();

        void open(EditorKind kind, Document document);

        /** Asks for a file to open or to save, by {@code SWT.OPEN} or {@code SWT.SAVE}. */
        Optional<Path> choose(Shell shell, int style, String name);

        /** Returns the folder of the examples that ship. */
        Path examples();

        /** Shows words in the status bar. */
        void status(String words);
    }

    /** What can change under an open editor. */
    public enum Change {
        PLUGINS,
        APPEARANCE,
        LAYOUT
    }

    public Site(Display display, Host host, Settings settings) {
        this.host = host;
        this.settings = settings;
        display.setData(Site.class.getName(), this);
    }

    public static Site of(Widget widget) {
        return (Site) widget.getDisplay().getData(Site.class.getName());
    }

    public Host host() {
        return host;
    }

    public <T> T service(Class<T> type) {
        return host.service(type);
    }

    public Settings settings() {
        return settings;
    }

    public EditorKind kind(String id) {
        return Plugins.find("editor", id, host.kinds(), EditorKind::id);
    }

    /**
     * Opens a file, or the folder of a recording, in the editor that suits it.
     *
     * @throws InputException if it cannot be read
     */
    public void open(Path path) {
        Optional<InputFile> file =
                Recording.existsIn(path) ? Optional.empty() : Optional.of(InputFile.open(path, ReadOptions.DEFAULTS));
        EditorKind kind = Collections.max(
                host.kinds(),
                Comparator.comparing(each -> file.map(each::recognise)
                        .orElse(each.opensRecordings() ? FileFormat.Match.SURE : FileFormat.Match.NO)));
        host.open(kind, kind.load(path.toAbsolutePath().normalize()));
    }

    /** Runs an action at each change, for as long as a control lives. */
    public void on(Change change, Control owner, Runnable action) {
        List<Runnable> list = listeners.computeIfAbsent(change, key -> new CopyOnWriteArrayList<>());
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                action.run();
            }
        };
        list.add(guarded);
        owner.addDisposeListener(event -> list.remove(guarded));
    }

    public void fire(Change change) {
        listeners.getOrDefault(change, List.of()).forEach(Runnable::run);
    }

    /** Returns the live set of the work that is under way. */
    public Set<Background.Task> tasks() {
        return tasks;
    }

    /** Stops all work, and waits for it to leave its instruments safe. Any thread may call it. */
    public void stopAll() {
        tasks.forEach(Background.Task::stop);
        for (int i = 0; i < 100 * STOP_SECONDS && !tasks.isEmpty(); i++) {
            LockSupport.parkNanos(10_000_000);
        }
    }
}
