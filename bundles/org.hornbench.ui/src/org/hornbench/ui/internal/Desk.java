package org.hornbench.ui.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.formats.Recording;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Settings;
import org.hornbench.ui.Site;
import org.hornbench.ui.Widgets;

/** The running application, as editors and handlers see it. */
public final class Desk implements Site.Host {
    static final String RECENT = "recent";
    private static final int MOST_RECENT = 12;

    private final MApplication application;
    private final EModelService models;
    private final Site site;
    private String status = "";

    Desk(Display display, MApplication application, EModelService models) {
        this.application = application;
        this.models = models;
        site = new Site(display, this, new Settings(Path.of(System.getProperty("hornbench.state"))));
    }

    Site site() {
        return site;
    }

    MWindow window() {
        return application.getChildren().getFirst();
    }

    Shell shell() {
        return (Shell) window().getWidget();
    }

    EPartService parts() {
        return window().getContext().get(EPartService.class);
    }

    List<MPerspective> perspectives() {
        return models.findElements(window(), null, MPerspective.class).stream()
                .sorted(Comparator.comparing(each -> each.getPersistedState().getOrDefault("order", "9")))
                .toList();
    }

    MPerspective perspective() {
        return models.getActivePerspective(window());
    }

    List<MPart> editors() {
        return models.findElements(window(), null, MPart.class).stream()
                .filter(part -> EditorPart.document(part).isPresent())
                .toList();
    }

    private MPartStack stackOf(MPerspective perspective) {
        return models.findElements(perspective, null, MPartStack.class).getFirst();
    }

    /** Returns the editor on show. */
    Optional<MPart> active() {
        return Optional.ofNullable((MPart) stackOf(perspective()).getSelectedElement());
    }

    /** Returns the document of the editor on show, if it can be edited. */
    Optional<Document> document() {
        return active().flatMap(EditorPart::document).filter(Document::isEditable);
    }

    @Override
    public <T> T service(Class<T> type) {
        return Objects.requireNonNull(application.getContext().get(type));
    }

    @Override
    public List<EditorKind> kinds() {
        return service(Kinds.class).all();
    }

    @Override
    public void open(EditorKind kind, Document document) {
        open(kind, document, "");
    }

    void open(EditorKind kind, Document document, String notice) {
        MPart part = editors().stream()
                .filter(each -> notice.isEmpty()
                        && document.path().isPresent()
                        && EditorPart.document(each).orElseThrow().path().equals(document.path()))
                .findFirst()
                .orElseGet(() -> newPart(kind, document, notice));
        parts().switchPerspective(models.getPerspectiveFor(part));
        parts().activate(part);
        document.path()
                .ifPresent(path -> site.settings()
                        .set(
                                RECENT,
                                Stream.concat(Stream.of(path.toString()), site.settings().list(RECENT).stream())
                                        .distinct()
                                        .limit(MOST_RECENT)
                                        .collect(Collectors.joining("\n"))));
    }

    private MPart newPart(EditorKind kind, Document document, String notice) {
        MPart part = models.createModelElement(MPart.class);
        part.setElementId(UUID.randomUUID().toString());
        part.setContributionURI("bundleclass://org.hornbench.ui/" + EditorPart.class.getName());
        part.getPersistedState().put(EditorPart.KIND, kind.id());
        part.getTransientData().putAll(Map.of(Document.class.getName(), document, EditorPart.NOTICE, notice));
        part.setLabel(Widgets.plain(document.name()));
        part.setCloseable(true);
        part.getTags().add(EPartService.REMOVE_ON_HIDE_TAG);
        (kind.stack().isEmpty() ? stackOf(perspective()) : (MPartStack) models.find(kind.stack(), application))
                .getChildren()
                .add(part);
        return part;
    }

    /** Opens a file or a recording, or shows a folder in the navigator. A failure is told in a dialog. */
    void open(String name) {
        Widgets.attempt(shell(), () -> {
            Path path = Path.of(name);
            if (Files.isDirectory(path) && !Recording.existsIn(path)) {
                site.settings().set(Navigator.FOLDER, path.toAbsolutePath().toString());
            } else {
                site.open(path);
            }
        });
    }

    @Override
    public Optional<Path> choose(Shell shell, int style, String name) {
        var dialog = new FileDialog(shell, style);
        dialog.setText(style == SWT.SAVE ? "Save As" : "Open");
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String folder = active().flatMap(EditorPart::document)
                .flatMap(Document::path)
                .map(path -> String.valueOf(path.getParent()))
                .orElse(site.settings().get(Navigator.FOLDER));
        dialog.setFilterPath(
                style != SWT.SAVE || new File(folder).canWrite() ? folder : System.getProperty("user.home"));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    @Override
    public Path examples() {
        return Path.of(System.getProperty("hornbench.home"), "examples");
    }

    @Override
    public void status(String words) {
        status = words;
    }

    String status() {
        return status;
    }

    void applyTheme(Display display) {
        String theme = site.settings().get(Settings.THEME);
        display.setDarkThemePreferred(theme.isEmpty() ? Display.isSystemDarkTheme() : theme.equals("dark"));
    }
}
