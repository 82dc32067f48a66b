package org.hornbench.ui.internal;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.ISaveHandler;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.batch.Launch;
import org.hornbench.core.InputException;
import org.hornbench.plugins.PluginFolders;
import org.hornbench.ui.Background;
import org.hornbench.ui.Document;
import org.hornbench.ui.Settings;
import org.hornbench.ui.Site;
import org.hornbench.ui.Theme;
import org.hornbench.ui.Widgets;
import org.osgi.framework.FrameworkUtil;

/** Brings the window back as it was left, and takes it down safely. */
public final class Start {
    private static final String BOUNDS = Widgets.LAYOUT + "window";
    private static final String NAVIGATOR = Widgets.LAYOUT + "navigator";
    private static final String OPEN = "open";
    private static final String PERSPECTIVE = "perspective";

    private final Desk desk;
    private final Settings settings;
    private final EModelService models;

    @Inject
    public Start(Display display, MApplication application, EModelService models) {
        this.models = models;
        desk = new Desk(display, application, models);
        settings = desk.site().settings();
        application.getContext().set(Desk.class, desk);
        desk.applyTheme(display);
        Runtime.getRuntime().addShutdownHook(new Thread(desk.site()::stopAll));
        var pending = new AtomicBoolean();
        FrameworkUtil.getBundle(Start.class).getBundleContext().addServiceListener(event -> {
            if (!pending.getAndSet(true)) {
                Background.post(
                        display,
                        () -> display.timerExec(
                                200,
                                () -> { // by when the whiteboards have caught up
                                    pending.set(false);
                                    desk.site().fire(Site.Change.PLUGINS);
                                }));
            }
        });
        display.addListener(
                SWT.Settings, event -> display.asyncExec(() -> desk.site().fire(Site.Change.APPEARANCE)));
        layOut(display);
        desk.perspectives().stream()
                .filter(each -> each.getElementId().equals(settings.get(PERSPECTIVE)))
                .findFirst()
                .or(() -> desk.perspectives().stream().findFirst())
                .ifPresent(each -> each.getParent().setSelectedElement(each));
    }

    private void layOut(Display display) {
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int[] bounds = settings.get(BOUNDS).matches("-?\\d{1,5}( -?\\d{1,5}){3}")
                ? Arrays.stream(settings.get(BOUNDS).split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray()
                : new int[4];
        boolean visible =
                bounds[2] > 300 && bounds[3] > 200 && display.getBounds().contains(bounds[0] + 50, bounds[1] + 20);
        desk.window().setX(visible ? bounds[0] : screen.x);
        desk.window().setY(visible ? bounds[1] : screen.y);
        desk.window().setWidth(visible ? bounds[2] : Math.min(screen.width, 1920));
        desk.window().setHeight(visible ? bounds[3] : Math.min(screen.height, 1080));
        int share = settings.get(NAVIGATOR).matches("[1-9]\\d{0,3}") ? Integer.parseInt(settings.get(NAVIGATOR)) : 1400;
        navigator().setContainerData(Integer.toString(share));
        models.find("org.hornbench.ui.perspectives", desk.window()).setContainerData(Integer.toString(10_000 - share));
    }

    private MUIElement navigator() {
        return models.find("org.hornbench.ui.side", desk.window());
    }

    @Inject
    @org.eclipse.e4.core.di.annotations.Optional
    void started(@UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Object event) {
        Shell shell = desk.shell();
        desk.window().getContext().set(ISaveHandler.class, new Saving(desk.site(), shell));
        desk.window().getContext().set(IWindowCloseHandler.class, window -> mayClose());
        // A hidden perspective waits in a shell of its own.
        desk.site()
                .on(
                        Site.Change.APPEARANCE,
                        shell,
                        () -> Stream.of(shell.getDisplay().getShells()).forEach(Start::recolour));
        shell.getDisplay().timerExec(300, () -> desk.site().fire(Site.Change.APPEARANCE)); // by when GTK has the theme
        desk.site().on(Site.Change.LAYOUT, shell, () -> layOut(shell.getDisplay()));
        var drop = new DropTarget(shell, DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_DEFAULT);
        drop.setTransfer(FileTransfer.getInstance());
        Stream.of(DND.DragEnter, DND.DragOperationChanged)
                .forEach(type -> drop.addListener(type, drag -> drag.detail = DND.DROP_COPY));
        drop.addListener(DND.Drop, dropped -> {
            if (dropped.data instanceof String[] names) {
                shell.getDisplay().asyncExec(() -> Arrays.stream(names).forEach(desk::open));
            }
        });
        shell.getDisplay().asyncExec(this::reopen);
        watchPlugins(shell.getDisplay());
        Widgets.every(
                shell,
                200,
                () -> desk.window()
                        .setLabel(desk.active()
                                        .map(part -> part.getLabel().replace("&&", "&") + " - ")
                                        .orElse("") + desk.perspective().getLabel() + " - Hornbench"));
    }

    private void watchPlugins(Display display) {
        PluginFolders plugins = desk.service(PluginFolders.class);
        var seen = new AtomicReference<List<PluginFolders.Jar>>(List.of());
        Executors.newSingleThreadScheduledExecutor(Thread.ofPlatform().daemon().factory())
                .scheduleWithFixedDelay(
                        () -> {
                            try {
                                plugins.scan(
                                        Launch.of(Platform.getApplicationArgs()).pluginFolders());
                            } catch (InputException missingFolder) {
                                plugins.scan(List.of());
                            }
                            List<PluginFolders.Jar> jars = plugins.jars();
                            if (!jars.equals(seen.getAndSet(jars))) {
                                Background.post(display, () -> {
                                    desk.status(jars.stream()
                                            .sorted(Comparator.comparing(
                                                    jar -> jar.problem().isEmpty()))
                                            .map(jar -> "Plug-in " + jar.file().getFileName() + ": "
                                                    + (jar.problem().isEmpty() ? "Loaded." : jar.problem()))
                                            .collect(Collectors.joining(" ")));
                                    desk.site().fire(Site.Change.PLUGINS);
                                });
                            }
                        },
                        0,
                        1,
                        TimeUnit.SECONDS);
    }

    // Tabs draw themselves, and keep the colours that they were made with.
    private static void recolour(Control control) {
        if (control instanceof CTabFolder tabs) {
            Display display = tabs.getDisplay();
            tabs.setBackground(display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
            tabs.setForeground(Theme.of(tabs).ink());
            tabs.setSelectionBackground(Theme.of(tabs).paper());
            tabs.setSelectionForeground(Theme.of(tabs).ink());
        }
        if (control instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(Start::recolour);
        }
    }

    private void reopen() {
        MPerspective last = desk.perspective();
        List<Recovery.Lost> lost = Recovery.find(settings);
        settings.list(OPEN).stream()
                .filter(name -> Files.exists(Path.of(name))
                        && lost.stream().noneMatch(each -> each.path().equals(name)))
                .forEach(desk::open);
        desk.parts().switchPerspective(last);
        lost.forEach(each -> Widgets.attempt(desk.shell(), () -> {
            Document document = Files.isRegularFile(Path.of(each.path()))
                    ? Document.of(Path.of(each.path()))
                    : Document.unsaved(each.name(), each.text());
            document.edit(each.text(), "");
            desk.open(
                    desk.site().kind(each.kind()), document, "These edits were not saved when Hornbench last stopped.");
            each.file().toFile().delete();
        }));
        Widgets.attempt(
                desk.shell(),
                () -> Launch.of(Platform.getApplicationArgs()).words().stream()
                        .filter(word -> !word.equals("workbench"))
                        .forEach(desk::open));
    }

    private boolean mayClose() {
        if (!new Saving(desk.site(), desk.shell())
                .saveParts(desk.editors().stream().filter(MPart::isDirty).toList(), true)) {
            return false;
        }
        Rectangle bounds = desk.shell().getBounds();
        settings.set(BOUNDS, bounds.x + " " + bounds.y + " " + bounds.width + " " + bounds.height);
        settings.set(NAVIGATOR, navigator().getContainerData());
        settings.set(PERSPECTIVE, desk.perspective().getElementId());
        settings.set(
                OPEN,
                desk.editors().stream()
                        .flatMap(part -> EditorPart.document(part).flatMap(Document::path).stream())
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
        settings.save();
        desk.site().stopAll();
        return true;
    }
}
