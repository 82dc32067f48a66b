package org.hornbench.ui.design.internal;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.UIEventTopic;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;

/** Opens designs: those on the command line, and as a handler those that the user picks. */
public final class DesignOpener {
    private static final String STACK = "org.hornbench.ui.design.stack";

    private final MApplication application;
    private final EModelService models;

    @Inject
    public DesignOpener(MApplication application, EModelService models) {
        this.application = application;
        this.models = models;
    }

    void openArguments() {
        // The launch script puts a colon before each of the user's arguments, to keep them from Equinox.
        List<String> files = Arrays.stream(Platform.getApplicationArgs())
                .filter(argument -> argument.startsWith(":"))
                .toList();
        files.forEach(argument -> open(argument.substring(1)));
        if (files.isEmpty()) {
            Display.getCurrent().asyncExec(() -> choose(Display.getCurrent()));
        }
    }

    @Execute
    void choose(Display display) {
        var dialog = new FileDialog(
                Objects.requireNonNullElseGet(display.getActiveShell(), () -> display.getShells()[0]), SWT.OPEN);
        dialog.setFilterExtensions(new String[] {"*.toml;*.csv", "*"});
        dialog.setFilterNames(new String[] {"Horn designs", "All files"});
        Optional.ofNullable(dialog.open()).ifPresent(this::open);
    }

    private void open(String path) {
        MPart part = models.createModelElement(MPart.class);
        part.setContributionURI("bundleclass://org.hornbench.ui.design/" + DesignPart.class.getName());
        part.getPersistedState().put(DesignPart.PATH, path);
        part.setLabel(String.valueOf(Path.of(path).getFileName()));
        part.setTooltip(path);
        part.setCloseable(true);
        part.getTags().add("removeOnHide");
        var stack = (MPartStack) models.find(STACK, application);
        stack.getChildren().add(part);
        stack.setSelectedElement(part);
    }

    /** Waits for the window before it opens the command line's files. */
    public static final class AtStart {
        @Inject
        @org.eclipse.e4.core.di.annotations.Optional
        void started(
                @UIEventTopic(UIEvents.UILifeCycle.APP_STARTUP_COMPLETE) Object event,
                MApplication application,
                EModelService models) {
            new DesignOpener(application, models).openArguments();
        }
    }
}
