package org.hornbench.ui.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspectiveStack;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The window's model, as handlers and parts have it injected. */
public final class MainWindow implements Site.Host {
    /** The topic of the status bar's messages. */
    static final String STATUS = "org/hornbench/ui/status";

    /** The keys, in a part's transient data, of when it was last active and of the layout in which it belongs. */
    private static final String ACTIVATED = "activated";

    private static final String HOME = "home";

    private final MWindow model;
    private final EModelService models;
    private final IEventBroker events;
    private final Contributions whiteboard;
    private final Site site;
    private final PartLayout sharedLayout;
    private final Perspectives perspectives;
    private final Editors editors = new Editors(this);
    private final Views views = new Views(this);
    private final Maximiser maximiser = new Maximiser(this);
    private long activations;
    private Contributions.Snapshot contributions = new Contributions.Snapshot(List.of(), List.of(), List.of());

    MainWindow(Display display, MWindow model, EModelService models, IEventBroker events, Contributions whiteboard) {
        this.model = model;
        this.models = models;
        this.events = events;
        this.whiteboard = whiteboard;
        site = new Site(display, this, new Settings(stateFolder()));
        MPerspectiveStack stack = models.createModelElement(MPerspectiveStack.class);
        perspectives = new Perspectives(this, models, stack);
        sharedLayout = new PartLayout(
                models,
                model,
                stack,
                site.settings().get(WindowState.layoutKey("shared")),
                WindowState.leftShare(site.settings(), display));
        display.setData(MainWindow.class.getName(), this);
    }

    static Path stateFolder() {
        return Path.of(System.getProperty("hornbench.state"));
    }

    static MainWindow of(Control control) {
        return (MainWindow) control.getDisplay().getData(MainWindow.class.getName());
    }

    public Site site() {
        return site;
    }

    public Perspectives perspectives() {
        return perspectives;
    }

    public Editors editors() {
        return editors;
    }

    MWindow model() {
        return model;
    }

    EPartService parts() {
        return model.getContext().get(EPartService.class);
    }

    Contributions.Snapshot contributions() {
        return contributions;
    }

    PartLayout sharedLayout() {
        return sharedLayout;
    }

    List<PartLayout> layouts() {
        return Stream.concat(
                        Stream.of(sharedLayout), perspectives.all().stream().map(Perspectives::layout))
                .toList();
    }

    /** Brings the model in step with the perspectives, editors and views that are published. */
    void update() {
        Optional<Document> onShow = perspectives.all().isEmpty() ? Optional.empty() : activeDocument();
        contributions = whiteboard.snapshot(site);
        perspectives.addNew();
        views.update();
        perspectives.showBest();
        editors.update(onShow);
        perspectives.removeWithdrawn();
        site.fire(Site.Change.PLUGINS);
    }

    /** Puts the sashes and the views back as they first were. */
    public void resetLayout() {
        maximiser.restore();
        site.settings().forget(Widgets.LAYOUT);
        List<MPart> strays = layouts().stream()
                .flatMap(layout -> layout.parts().stream())
                .filter(part -> !home(part).getChildren().contains(part))
                .toList();
        layouts().forEach(PartLayout::resetSizes);
        strays.forEach(this::sendHome);
        views.reset();
        site.fire(Site.Change.LAYOUT);
    }

    MPart newPart(Class<?> type, String label) {
        MPart part = models.createModelElement(MPart.class);
        part.setElementId(UUID.randomUUID().toString());
        part.setContributionURI("bundleclass://org.hornbench.ui/" + type.getName());
        part.setLabel(Widgets.plain(label));
        return part;
    }

    /**
     * Adds a new part: where it stood when the window was last closed, else beside the editor in front, else in its
     * usual
     * stack of the layout in which it belongs.
     */
    void place(MPart part, PartLayout layout, Predicate<MPart> goesBefore) {
        part.getTransientData().put(HOME, layout);
        Optional<MPartStack> beside =
                Parts.isCentral(part) ? front(layout.parts().stream()).map(MainWindow::stackOf) : Optional.empty();
        PartLayout.add(part, claimant(Parts.key(part), layout).or(() -> beside).orElse(home(part)), goesBefore);
    }

    /** Finds the stack that had a part of a layout. A part may have been dragged into or out of its perspective. */
    Optional<MPartStack> claimant(String key, PartLayout layout) {
        return (layout == sharedLayout ? layouts() : List.of(layout, sharedLayout))
                .stream().flatMap(each -> each.claimant(key).stream()).findFirst();
    }

    static boolean belongs(MPart part, PartLayout layout) {
        return part.getTransientData().get(HOME) == layout;
    }

    static MPartStack stackOf(MPart part) {
        return (MPartStack) (MUIElement) part.getParent();
    }

    private static MPartStack home(MPart part) {
        return ((PartLayout) part.getTransientData().get(HOME)).stack(Parts.placement(part));
    }

    /** Moves a part to the stack in which it would first have opened. */
    void sendHome(MPart part) {
        MPartStack from = stackOf(part);
        if (from.getSelectedElement() == part) {
            from.setSelectedElement(null);
        }
        from.getChildren().remove(part);
        PartLayout.add(part, home(part), other -> part.isCloseable() || !other.isCloseable());
        selectAny(from);
    }

    private static void selectAny(MPartStack stack) {
        if (!stack.getChildren().isEmpty() && !stack.getChildren().contains(stack.getSelectedElement())) {
            stack.setSelectedElement(stack.getChildren().getLast());
        }
    }

    public Maximiser maximiser() {
        return maximiser;
    }

    Views views() {
        return views;
    }

    Optional<MPerspective> perspectiveOf(MPart part) {
        return Optional.ofNullable(models.getPerspectiveFor(part));
    }

    void activate(MPart part) {
        perspectiveOf(part).ifPresent(perspective -> perspectives.show(perspective.getElementId()));
        noteActivated(part);
        parts().activate(part);
    }

    /** Closes a part of any perspective, without asking. */
    public void remove(MPart part) {

        if (layouts().stream().noneMatch(layout -> layout.parts().contains(part))) {
            return; // its plug-in went while a dialog asked about it
        }
        MPartStack stack = stackOf(part);
        if (perspectiveOf(part).orElse(perspectives.active()) == perspectives.active()) {
            parts().hidePart(part, true);
        } else { // which the part service does not reach
            part.setToBeRendered(false);
            stack.getChildren().remove(part);
        }
        selectAny(stack);
    }

    /** Returns the editor, or the view among the editors, that is in front and was active last. */
    public Optional<MPart> centrePart() {
        return front(Stream.of(Perspectives.layout(perspectives.active()), sharedLayout)
                .flatMap(layout -> layout.parts().stream()));
    }

    private static Optional<MPart> front(Stream<MPart> parts) {
        return parts.filter(part -> Parts.isCentral(part) && part.getParent().getSelectedElement() == part)
                .max(Comparator.comparingLong(
                        part -> (Long) part.getTransientData().getOrDefault(ACTIVATED, 0L)));
    }

    void noteActivated(MPart part) {
        part.getTransientData().put(ACTIVATED, ++activations);
    }

    @Override
    public List<Document> documents() {
        return editors.all().stream()
                .flatMap(part -> EditorInput.of(part).stream())
                .map(EditorInput::document)
                .toList();
    }

    @Override
    public Optional<Document> activeDocument() {
        return centrePart().flatMap(EditorInput::of).map(EditorInput::document);
    }

    @Override
    public Shell shell() {
        return (Shell) model.getWidget();
    }

    @Override
    public List<EditorKind> editorKinds() {
        return contributions.editors();
    }

    @Override
    public List<ViewKind> viewKinds() {
        return contributions.views();
    }

    @Override
    public void showPerspective(String id) {
        perspectives.show(id);
    }

    @Override
    public void show(ViewKind kind) {
        views.show(kind);
    }

    @Override
    public void open(EditorKind kind, Document document) {
        editors.open(kind, document);
        document.origin().ifPresent(this::noteRecent);
    }

    private void noteRecent(Path path) {
        Settings settings = site.settings();
        settings.set(
                Settings.RECENT,
                Stream.concat(Stream.of(path.toString()), settings.list(Settings.RECENT).stream())
                        .distinct()
                        .limit(Math.max(0, settings.store().getInt(Settings.MOST_RECENT)))
                        .collect(Collectors.joining("\n")));
    }

    /** Opens a file or a recording, or makes a folder the one to work in. A failure is told in a dialog. */
    public void open(String name) {
        attempt(() -> {
            Path path = Path.of(name);
            if (Files.isDirectory(path) && !site.opensFolder(path)) {
                site.settings().set(Settings.FOLDER, path.toAbsolutePath().toString());

            } else {
                site.open(path);
            }
        });
    }

    /** Runs an action, and tells any failure in a dialog. */
    public void attempt(Runnable action) {
        Widgets.attempt(shell(), action);
    }

    @Override
    public Optional<Path> choose(int style, String name) {
        if (style == SWT.NONE) {
            var folders = new DirectoryDialog(shell());
            folders.setText("Choose a Folder");
            folders.setFilterPath(site.ownFolder().toString());
            return Optional.ofNullable(folders.open()).map(Path::of);
        }
        var dialog = new FileDialog(shell(), style);
        dialog.setText(style == SWT.SAVE ? "Save As" : "Open");
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String folder = activeDocument()
                .flatMap(Document::origin)
                .map(path -> String.valueOf(path.getParent()))
                .orElse(site.workingFolder().toString());
        boolean own = new File(folder).canWrite() && !Site.isExample(Path.of(folder));
        dialog.setFilterPath(
                style != SWT.SAVE || own ? folder : site.ownFolder().toString());
        return Optional.ofNullable(dialog.open())
                .map(Path::of)
                .flatMap(path -> style == SWT.SAVE ? withExtension(path, name) : Optional.of(path));
    }

    private Optional<Path> withExtension(Path chosen, String proposed) {
        Path whole = Folders.withExtensionOf(proposed, chosen);
        return Optional.of(whole)
                .filter(path -> path.equals(chosen)
                        || Files.notExists(path)
                        || MessageDialog.openQuestion(
                                shell(), "Hornbench", Widgets.plain(path.getFileName() + " exists. Replace it?")));
    }

    @Override
    public void showStatus(String message) {
        events.post(STATUS, message);
    }
}
