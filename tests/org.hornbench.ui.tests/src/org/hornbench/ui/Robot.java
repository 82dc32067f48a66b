package org.hornbench.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hornbench.testing.Fixtures;
import org.hornbench.ui.kit.FigureChart;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;

/** Stands in for the e4 shell, and works the real widgets of the editors that open in it. */
final class Robot implements Site.Host, AutoCloseable {
    final Display display;
    final Shell shell;
    final Site site;
    final List<Document> opened = new ArrayList<>();
    final Map<Class<?>, Object> replaced = new HashMap<>();
    private final ShippedKinds kinds = new ShippedKinds(replaced);
    Optional<Path> chosen = Optional.empty();

    Robot(Path state) {
        assumeTrue(System.getenv("DISPLAY") != null, "There is no display");
        System.setProperty("hornbench.home", Fixtures.path("").toAbsolutePath().toString());
        var tracked = new DeviceData();
        tracked.tracking = true;
        display = Objects.requireNonNullElseGet(Display.getCurrent(), () -> new Display(tracked));
        site = new Site(display, this, new Settings(state));
        shell = new Shell(display);
        shell.setLayout(new FillLayout());
        shell.setSize(1200, 680);
        shell.open();
    }

    @Override
    public Shell shell() {
        return shell;
    }

    @Override
    public List<EditorKind> editorKinds() {
        return kinds.of(EditorKind.class);
    }

    @Override
    public List<ViewKind> viewKinds() {
        return kinds.of(ViewKind.class);
    }

    /** Opens an editor in place of the last. */
    @Override
    public void open(EditorKind kind, Document document) {
        Arrays.stream(shell.getChildren()).forEach(Control::dispose);
        opened.add(document);
        kind.create(shell, document, site);
        shell.layout();
    }

    @Override
    public void show(ViewKind kind) {
        Arrays.stream(shell.getChildren()).forEach(Control::dispose);
        kind.create(shell, site);
        shell.layout();
    }

    @Override
    public Optional<Document> activeDocument() {
        return opened.reversed().stream().findFirst();
    }

    @Override
    public Optional<Path> choose(int style, String name) {
        return chosen;
    }

    @Override
    public void showStatus(String message) {
        shell.setText(message);
    }

    static <T> Stream<T> below(Control control, Class<T> type) {
        Stream<T> inner = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> below(child, type))
                : Stream.empty();
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), inner);
    }

    <T> Stream<T> all(Class<T> type) {
        return Arrays.stream(display.getShells()).flatMap(each -> below(each, type));
    }

    <T extends Control> T field(Class<T> type, String key) {
        return until(
                () -> all(type).filter(control -> key.equals(control.getData())).findFirst());
    }

    void type(String key, String text) {
        field(Text.class, key).setText(text);
    }

    void pick(String key, String item) {
        Combo combo = field(Combo.class, key);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, null);
    }

    void press(String label) {
        until(() -> all(Button.class)
                        .filter(button -> button.getText().replace("&", "").equals(label)
                                && button.isEnabled()
                                && button.isVisible())
                        .findFirst())
                .notifyListeners(SWT.Selection, null);
    }

    void toggle(String label) {
        all(Button.class)
                .filter(button -> button.getText().equals(label))
                .forEach(button -> button.setSelection(!button.getSelection()));
        press(label);
    }

    void tab(String title) {
        CTabItem item = all(CTabFolder.class)
                .flatMap(folder -> Arrays.stream(folder.getItems()))
                .filter(each -> each.getText().equals(title))
                .findFirst()
                .orElseThrow();
        item.getParent().setSelection(item);
        item.getParent().notifyListeners(SWT.Selection, null);
    }

    void menu(FigureChart chart, String start) {
        Menu menu = chart.plot().getMenu();
        menu.notifyListeners(SWT.Show, null);
        Arrays.stream(menu.getItems())
                .filter(item -> item.getText().startsWith(start))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
    }

    /** Waits for a chart that is on show and up to date. */
    FigureChart chart(String titleStart) {
        return until(() -> all(FigureChart.class)
                .filter(chart -> chart.isVisible()
                        && !chart.isStale()
                        && chart.shown()
                                .filter(figure -> figure.title().startsWith(titleStart))
                                .isPresent())
                .findFirst());
    }

    Label label(String words) {
        return until(() -> all(Label.class)
                .filter(label -> label.isVisible() && label.getText().contains(words))
                .findFirst());
    }

    /** Waits for a row of a table that starts with a cell. */
    TableItem row(String first) {
        return until(() -> all(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> item.getText().equals(first))
                .findFirst());
    }

    <T> T until(Supplier<Optional<T>> search) {
        for (long deadline = System.nanoTime() + 60_000_000_000L; ; LockSupport.parkNanos(2_000_000)) {
            while (display.readAndDispatch()) {
                assertTrue(System.nanoTime() < deadline, "The window never rests");
            }
            Optional<T> found = search.get();
            if (found.isPresent()) {
                return found.get();
            }
            assertTrue(
                    System.nanoTime() < deadline,
                    () -> "It never came. The window says: "
                            + all(Label.class)
                                    .filter(Label::isVisible)
                                    .map(Label::getText)
                                    .filter(text -> text.length() > 25)
                                    .toList());
        }
    }

    /** Saves a picture of the window, if the environment names a folder in {@code HORNBENCH_SCREENSHOTS}. */
    void screenshot(String name) {
        String folder = System.getenv("HORNBENCH_SCREENSHOTS");
        if (folder != null) {
            long drawn = System.nanoTime() + 400_000_000L;
            waitFor(() -> System.nanoTime() > drawn);
            var image = new Image(display, display.getBounds().width, display.getBounds().height);
            var screen = new GC(display);
            screen.copyArea(image, 0, 0);
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(Path.of(folder, name + ".png").toString(), SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
        }
    }

    void waitFor(BooleanSupplier condition) {
        until(() -> Optional.of(true).filter(yes -> condition.getAsBoolean()));
    }

    @Override
    public void close() {
        shell.dispose();
        site.activities().stopAndWait();
    }
}
