package org.hornbench.ui.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;
import org.hornbench.core.Plugins;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.sources.RecordingFolder;
import org.hornbench.ui.BackgroundWork;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.ResultPane;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.internal.help.HelpWindow;

/** The workbench, with the settings and events that the kit's widgets need too. There is one for each display. */
public final class Site implements Workbench {
    private final Host host;
    private final Settings settings;
    private final Activities activities;
    private Optional<EditorContext.Item> selection = Optional.empty();
    private final Map<Document, EditorContext> contexts = new WeakHashMap<>();
    private final Map<Change, List<Runnable>> listeners = new EnumMap<>(Change.class);

    /** The window itself, or what a test has in its place. */
    public interface Host {
        Shell shell();

        List<EditorKind> editorKinds();

        List<ViewKind> viewKinds();

        void open(EditorKind kind, Document document);

        void show(ViewKind kind);

        default void showPerspective(String id) {
            // a host without perspectives has nothing to do
        }

        /** Returns the document of the editor on show. */
        Optional<Document> activeDocument();

        default List<Document> documents() {
            return activeDocument().stream().toList();
        }

        /** Asks for a file to open or to save, by {@code SWT.OPEN} or {@code SWT.SAVE}, and else for a folder. */
        Optional<Path> choose(int style, String name);

        void showStatus(String message);
    }

    /** What can change under an open editor or view. */
    public enum Change {
        PLUGINS,
        APPEARANCE,
        LAYOUT,
        /** The folder that the user works in. */
        FOLDER,
        /** The background work that is under way. */
        ACTIVITIES,
        /** Which editor is on show, or any editor's document. */
        EDITORS,
        /** What an editor has told its {@link EditorContext}. */
        CONTEXT,
        SELECTION,
        /** The list of recent files. */
        RECENT
    }

    public Site(Display display, Host host, Settings settings) {
        this.host = host;
        this.settings = settings;
        activities = new Activities(display, () -> fire(Change.ACTIVITIES));
        display.setData(Site.class.getName(), this);
        settings.store().addPropertyChangeListener(event -> {
            switch (event.getProperty()) {
                case Settings.FOLDER, Settings.LAST_FOLDER -> fire(Change.FOLDER);
                case Settings.LENGTH_UNIT -> fire(Change.APPEARANCE);
                case Settings.RECENT, Settings.MOST_RECENT -> fire(Change.RECENT);
                default -> {
                    // the others are read when they are needed
                }
            }
        });
    }

    public static Site of(Widget widget) {
        return (Site) widget.getDisplay().getData(Site.class.getName());
    }

    /** Returns the folder of the installation. */
    public static Path home() {
        return Path.of(System.getProperty("hornbench.home"));
    }

    /** Returns the folder of the examples that ship. */
    public static Path examples() {
        return home().resolve("examples");
    }

    public static boolean isExample(Path path) {
        return path.startsWith(examples().toAbsolutePath().normalize());
    }

    /** Returns the folder that the user works in, which at first is that of the examples. */
    public Path workingFolder() {
        String folder = settings.get(settings.get(Settings.FOLDER).isEmpty() ? Settings.LAST_FOLDER : Settings.FOLDER);
        return folder.isEmpty() ? examples().toAbsolutePath().normalize() : Path.of(folder);
    }

    /** Returns the folder for the user's new files: the working folder, unless that is among the examples. */
    public Path ownFolder() {
        return isExample(workingFolder()) ? Path.of(System.getProperty("user.home")) : workingFolder();
    }

    /** Asks the user for a folder. */
    public Optional<Path> chooseFolder() {
        return host.choose(SWT.NONE, "");
    }

    public Settings settings() {
        return settings;
    }

    /** Returns what the editor of a document tells the window. */
    public EditorContext context(Document document) {
        return contexts.computeIfAbsent(document, key -> new EditorContext(() -> fire(Change.CONTEXT)));
    }

    /** Returns that of the editor in front. */
    public Optional<EditorContext> activeContext() {
        return host.activeDocument().map(this::context);
    }

    public List<EditorKind> editorKinds() {
        return host.editorKinds();
    }

    public void showPerspective(String id) {
        host.showPerspective(id);
    }

    public Optional<Document> activeDocument() {
        return host.activeDocument();
    }

    /** Returns the documents of all the editors. */
    public List<Document> documents() {
        return host.documents();
    }

    /** Returns what was last selected in any editor or view. */
    public Optional<EditorContext.Item> selection() {
        return selection;
    }

    public void setSelection(EditorContext.Item item) {
        selection = Optional.of(item);
        fire(Change.SELECTION);
    }

    /** Opens the manual at a topic such as {@code studies.md#tolerances}. */
    public void showHelp(String topic) {
        HelpWindow.show(shell(), topic);
    }

    public Activities activities() {
        return activities;
    }

    @Override
    public Shell shell() {
        return host.shell();
    }

    /** Returns whether a folder is one document to some editor. */
    public boolean opensFolder(Path folder) {
        return surest(kind -> kind.recogniseFolder(folder)).isPresent();
    }

    @Override
    public void open(Path named) {
        Path path = RecordingFolder.document(named);
        Optional<EditorKind> found =
                Files.isDirectory(path) ? surest(kind -> kind.recogniseFolder(path)) : Optional.empty();
        if (found.isEmpty()) {
            InputFile file = InputFile.open(path, ReadOptions.DEFAULTS);
            found = Optional.of(surest(kind -> kind.recognise(file))
                    .orElseThrow(() -> file.error("No editor opens this file.", "Install the plug-in that does.")));
        }
        host.open(found.get(), found.get().load(path.toAbsolutePath().normalize()));
    }

    private Optional<EditorKind> surest(Function<EditorKind, FileFormat.Match> question) {
        Optional<EditorKind> surest = Optional.empty();
        FileFormat.Match best = FileFormat.Match.NO;
        for (EditorKind kind : host.editorKinds()) {
            FileFormat.Match match = ask(() -> question.apply(kind)).orElse(FileFormat.Match.NO);
            if (match.compareTo(best) > 0) {
                best = match;
                surest = Optional.of(kind);
            }
        }
        return surest;
    }

    /** Returns a plug-in's answer. A failure goes to the status bar, so that the other plug-ins carry on. */
    public <T> Optional<T> ask(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (RuntimeException | Error e) {
            showStatus(String.valueOf(Background.inWords(e).getMessage()));
            return Optional.empty();
        }
    }

    private EditorKind editorKind(String id) {
        return Plugins.find("editor", id, host.editorKinds(), EditorKind::id);
    }

    @Override
    public void open(String editorId, Document document) {
        host.open(editorKind(editorId), document);
    }

    @Override
    public void openNew(String editorId) {
        editorKind(editorId).createNew(this);
    }

    @Override
    public void showView(String viewId) {
        host.show(Plugins.find("view", viewId, host.viewKinds(), ViewKind::id));
    }

    @Override
    public Optional<Path> chooseFileToOpen() {
        return host.choose(SWT.OPEN, "");
    }

    @Override
    public Optional<Path> chooseFileToSave(String name) {
        return host.choose(SWT.SAVE, name);
    }

    @Override
    public void showStatus(String message) {
        host.showStatus(message);
    }

    @Override
    public void followActiveDocument(Control owner, Consumer<Optional<Document>> follower) {
        var told = new AtomicReference<>(activeState());
        on(Change.EDITORS, owner, () -> {
            List<Object> state = activeState();
            if (!state.equals(told.getAndSet(state))) {
                follower.accept(host.activeDocument());
            }
        });
        follower.accept(host.activeDocument());
    }

    private List<Object> activeState() {
        return host.activeDocument()
                .map(document -> List.<Object>of(document, document.path(), document.text()))
                .orElse(List.of());
    }

    @Override
    public void onPluginsChanged(Control owner, Runnable action) {
        on(Change.PLUGINS, owner, action);
    }

    @Override
    public BackgroundWork createBackgroundWork(Control owner, String name) {
        return new Background(owner, name);
    }

    @Override
    public ResultPane createResultPane(Composite parent) {
        return new ResultView(parent);
    }

    @Override
    public Control createSourceText(Composite parent, Document document) {
        return SourceView.create(parent, document);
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

    /** Tells every listener, even if one of them fails. */
    public void fire(Change change) {
        for (Runnable listener : listeners.getOrDefault(change, List.of())) {
            ask(() -> {
                listener.run();
                return true;
            });
        }
    }
}
