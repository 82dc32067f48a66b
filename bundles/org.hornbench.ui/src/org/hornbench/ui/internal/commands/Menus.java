package org.hornbench.ui.internal.commands;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Perspective;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.commands.FileHandlers.Export;
import org.hornbench.ui.internal.commands.FileHandlers.New;
import org.hornbench.ui.internal.commands.FileHandlers.OpenRecent;
import org.hornbench.ui.internal.commands.ViewHandlers.SetLengthUnit;
import org.hornbench.ui.internal.commands.ViewHandlers.SetTheme;
import org.hornbench.ui.internal.commands.ViewHandlers.ShowPerspective;
import org.hornbench.ui.internal.commands.ViewHandlers.ShowView;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The lists in the File and View menus, which are filled each time that they open. */
public final class Menus {
    private Menus() {}

    /** The kinds of document that can be made. The first has the command's key. */
    public static final class NewMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, MainWindow window) {
            for (EditorKind kind : window.editors().creatable().toList()) {
                items.add(factory.create(
                        kind.label(), New.COMMAND, items.isEmpty() ? Map.of() : Map.of(New.EDITOR, kind.id())));
            }
        }
    }

    /** The files that were opened last. */
    public static final class RecentMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Site site) {
            for (String path : site.settings().list(Settings.RECENT)) {
                items.add(factory.create(
                        path.replaceFirst("(.*)[/\\\\](.+)", "$2  –  $1"),
                        OpenRecent.COMMAND,
                        Map.of(OpenRecent.PATH, path)));
            }
        }
    }

    /** The perspectives, in the order of the tool bar. */
    public static final class PerspectiveMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, MainWindow window) {
            for (Perspective perspective : window.perspectives().published()) {
                String position = Integer.toString(items.size() + 1);
                items.add(factory.choice(
                        "&" + Widgets.plain(perspective.label()),
                        ShowPerspective.COMMAND,
                        Map.of(ShowPerspective.POSITION, position),
                        window.perspectives().isActive(perspective)));
            }
        }
    }

    /** The views, in the order of the alphabet. */
    public static final class ViewMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, MainWindow window) {
            for (ViewKind kind : window.viewKinds()) {
                items.add(factory.create(kind.label(), ShowView.COMMAND, Map.of(ShowView.VIEW, kind.id())));
            }
            items.sort(Comparator.comparing(MMenuElement::getLabel, String.CASE_INSENSITIVE_ORDER));
        }
    }

    /** What the editor in front can write. */
    public static final class ExportMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Site site) {
            site.activeContext()
                    .ifPresent(context -> context.exports()
                            .keySet()
                            .forEach(label ->
                                    items.add(factory.create(label, Export.COMMAND, Map.of(Export.LABEL, label)))));
            if (items.isEmpty()) {
                items.add(factory.create("Nothing to export from this tab", Export.COMMAND, Map.of(Export.LABEL, "")));
            }
        }
    }

    /** The themes. */
    public static final class ThemeMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Site site) {
            for (String[] theme : PreferencesHandler.THEMES) {
                items.add(factory.choice(
                        theme[0],
                        SetTheme.COMMAND,
                        Map.of(SetTheme.THEME, theme[1]),
                        theme[1].equals(site.settings().get(Settings.THEME))));
            }
        }
    }

    /** The units of length. */
    public static final class LengthMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Site site) {
            for (String[] unit : PreferencesHandler.LENGTH_UNITS) {
                items.add(factory.choice(
                        unit[0],
                        SetLengthUnit.COMMAND,
                        Map.of(SetLengthUnit.UNIT, unit[1]),
                        unit[1].equals(site.settings().lengthUnit().symbol())));
            }
        }
    }
}
