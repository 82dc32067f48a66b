package org.hornbench.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.app.Tasks;
import org.hornbench.horn.Catalog;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.design.internal.DesignKind;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;

/** An open shell of a laptop's size, which stands in for the workbench. */
final class Window implements Site.Host {
    final Display display = new Display();
    final Shell shell = new Shell(display);
    final Catalog catalog = Catalog.fromClassPath();

    Window() throws IOException {
        shell.setLayout(new FillLayout());
        shell.setSize(1180, 660);
        shell.open();
        new Site(display, this, new Settings(Files.createTempDirectory("hornbench")));
    }

    static <T> Stream<T> below(Control control, Class<T> type) {
        return Stream.concat(
                Stream.of(control).filter(type::isInstance).map(type::cast),
                control instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(child -> below(child, type))
                        : Stream.empty());
    }

    @Override
    public Shell shell() {
        return shell;
    }

    @Override
    public List<EditorKind> editorKinds() {
        return List.of(new DesignKind(catalog, Tasks.fromClassPath()));
    }

    @Override
    public List<ViewKind> viewKinds() {
        return List.of();
    }

    @Override
    public void open(EditorKind kind, Document document) {
        kind.create(shell, document, Site.of(shell));
        shell.layout();
    }

    @Override
    public void show(ViewKind kind) {
        throw new UnsupportedOperationException("The benchmark has no views");
    }

    @Override
    public Optional<Document> activeDocument() {
        return Optional.empty();
    }

    @Override
    public Optional<Path> choose(int style, String name) {
        return Optional.empty();
    }

    @Override
    public void showStatus(String message) {
        System.err.println(message);
    }
}
