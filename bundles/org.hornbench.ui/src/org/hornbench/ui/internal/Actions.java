package org.hornbench.ui.internal;

import jakarta.inject.Named;
import java.util.Optional;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.core.Version;
import org.hornbench.ui.Document;
import org.hornbench.ui.Settings;
import org.hornbench.ui.Site;
import org.hornbench.ui.Widgets;

/** The handler of every menu item, tool and key. Its parameter is a verb, and after a colon its object. */
public final class Actions {
    static final String COMMAND = "org.hornbench.ui.act";
    static final String PARAMETER = "org.hornbench.ui.action";

    @CanExecute
    boolean can(@Named(PARAMETER) String action, Desk desk) {
        return switch (action) {
            case "save" ->
                desk.document()
                        .filter(document ->
                                document.isDirty() || document.path().isEmpty())
                        .isPresent();
            case "save-as" -> desk.document().isPresent();
            case "undo" -> desk.document().filter(Document::canUndo).isPresent();
            case "redo" -> desk.document().filter(Document::canRedo).isPresent();
            case "close" -> desk.active().filter(MPart::isCloseable).isPresent();
            default -> true;
        };
    }

    @Execute
    void run(@Named(PARAMETER) String action, Desk desk) {
        Site site = desk.site();
        Shell shell = desk.shell();
        String object = action.substring(action.indexOf(':') + 1);
        Widgets.attempt(shell, () -> {
            switch (action.replaceFirst("(?s):.*", "")) {
                case "new" -> site.kind(object).createNew(shell);
                case "open" -> desk.choose(shell, SWT.OPEN, "").ifPresent(site::open);
                case "folder" ->
                    Optional.ofNullable(new DirectoryDialog(shell).open()).ifPresent(desk::open);
                case "recent" -> desk.open(object);
                case "save", "save-as" ->
                    desk.document()
                            .ifPresent(document -> new Saving(site, shell).save(document, !action.equals("save")));
                case "close" ->
                    desk.active()
                            .filter(part -> !part.isDirty() || new Saving(site, shell).save(part, true))
                            .ifPresent(desk.parts()::hidePart);
                case "undo" -> desk.document().ifPresent(Document::undo);
                case "redo" -> desk.document().ifPresent(Document::redo);
                case "perspective" ->
                    desk.perspectives().stream()
                            .skip(Integer.parseInt(object) - 1L)
                            .findFirst()
                            .ifPresent(desk.parts()::switchPerspective);
                case "command" -> desk.open(site.kind(CommandKind.ID), Document.untitled(object, ""));
                case "plugins" -> desk.open(site.kind(action), Document.untitled("Plug-ins", ""));
                case "theme" -> prefer(desk, Settings.THEME, object);
                case "unit" -> prefer(desk, Settings.LENGTH_UNIT, object);
                case "reset" -> {
                    site.settings().forget(Widgets.LAYOUT);
                    site.fire(Site.Change.LAYOUT);
                }
                case "about" ->
                    MessageDialog.openInformation(
                            shell,
                            "About Hornbench",
                            "Hornbench " + Version.number()
                                    + "\n\nAfter High Performance S-Band Horn Antennas for Radiometer Use,"
                                    + " NASA CR-2133.\n\nIn a chart, Ctrl and the wheel zoom, a drag pans,"
                                    + " a double click marks, and the right button copies and exports.");
                case "quit" -> shell.getDisplay().asyncExec(shell::close);
                default -> throw new IllegalArgumentException("There is no action " + action);
            }
        });
    }

    private static void prefer(Desk desk, String key, String value) {
        desk.site().settings().set(key, value);
        desk.site().settings().save();
        desk.applyTheme(desk.shell().getDisplay());
        desk.site().fire(Site.Change.APPEARANCE);
    }
}
