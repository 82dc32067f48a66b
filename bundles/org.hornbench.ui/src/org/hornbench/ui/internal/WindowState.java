package org.hornbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Widgets;

/** Keeps the window's size, perspective and files from one start to the next. */
final class WindowState {
    private static final String BOUNDS = Widgets.LAYOUT + "window";

    private static final String OPEN = "open";
    private static final String PERSPECTIVE = "perspective";

    /** Version 1.0 kept only the navigator's share of the width, in parts of 10,000. */
    private static final String NAVIGATOR_SHARE = Widgets.LAYOUT + "navigator";

    private final MainWindow window;
    private final Settings settings;

    WindowState(MainWindow window) {
        this.window = window;
        settings = window.site().settings();
    }

    /** Returns the id of the perspective that was on show. Version 1.0 kept it inside a longer name. */
    String perspective() {
        return settings.get(PERSPECTIVE).replaceFirst("^org\\.hornbench\\.ui\\.(\\w+)\\.perspective$", "$1");
    }

    static String layoutKey(String layoutId) {
        return Widgets.LAYOUT + "parts." + layoutId;
    }

    /** Returns the share of the views at the left, in parts of 10,000. */
    static int leftShare(Settings settings, Display display) {
        String share = settings.get(NAVIGATOR_SHARE);
        return share.matches("[1-9]\\d{0,3}")
                ? Integer.parseInt(share)
                : display.getPrimaryMonitor().getClientArea().width < 1600 ? 1550 : 1350;
    }

    void restoreBounds() {
        place(window.model(), settings.get(BOUNDS), 1920, 1080);
    }

    /** Gives a window the bounds that were kept, or the usual size if those are not on any screen. */
    static void place(MWindow model, String kept, int width, int height) {
        Display display = Display.getCurrent();
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int[] bounds = kept.matches("-?\\d{1,5}( -?\\d{1,5}){3}")
                ? Arrays.stream(kept.split(" ")).mapToInt(Integer::parseInt).toArray()
                : new int[4];
        boolean visible =
                bounds[2] > 150 && bounds[3] > 100 && display.getBounds().contains(bounds[0] + 50, bounds[1] + 20);
        model.setX(visible ? bounds[0] : screen.x);
        model.setY(visible ? bounds[1] : screen.y);
        model.setWidth(visible ? bounds[2] : Math.min(screen.width, width));
        model.setHeight(visible ? bounds[3] : Math.min(screen.height, height));
    }

    /** Opens the files that were open, and any edits that a crash left behind. */
    void reopen() {
        String onShow = window.perspectives().active().getElementId();
        List<Recovery.Lost> lost = Recovery.find(settings);
        String recent = settings.get(Settings.RECENT);
        for (String name : settings.store().getBoolean(Settings.REOPEN) ? settings.list(OPEN) : List.<String>of()) {
            if (Files.exists(Path.of(name))
                    && lost.stream()
                            .noneMatch(each ->
                                    each.path().equals(name) || each.source().equals(name))) {
                window.open(name);
            }
        }
        settings.set(Settings.RECENT, recent);
        window.layouts().forEach(PartLayout::selectAsKept);
        window.perspectives().show(onShow);
        lost.forEach(each -> window.attempt(() -> recover(each)));
    }

    private void recover(Recovery.Lost lost) {
        Document document = Files.isRegularFile(Path.of(lost.path()))
                ? Document.of(Path.of(lost.path()))
                : Document.unsaved(lost.name(), lost.text());
        document.edit(lost.text(), "");
        if (!lost.source().isEmpty()) {
            document.about(Path.of(lost.source()));
        }
        window.editors().recover(lost.kind(), document);
        window.editors().updateRecoveryCopies();
        lost.file().toFile().delete();
    }

    /** Keeps the window's bounds, and its parts unless those of the last time have yet to be reopened. */
    void save(boolean reopened) {
        Rectangle bounds = window.shell().getBounds();
        settings.set(BOUNDS, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
        if (reopened) {
            window.layouts().forEach(layout -> settings.set(layoutKey(layout.id()), layout.write()));
            window.views().keepClosed();
            settings.set(PERSPECTIVE, window.perspectives().active().getElementId());
            settings.set(
                    OPEN,
                    window.editors().all().stream()
                            .flatMap(part -> EditorInput.of(part).orElseThrow().document().origin().stream())
                            .map(Path::toString)
                            .collect(Collectors.joining("\n")));
        }
        settings.save();
    }
}
