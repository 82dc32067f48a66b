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
import org.hornbench.ui.internal.commands.FileHandlers.New;
import org.hornbench.ui.internal.commands.FileHandlers.OpenRecent;
import org.hornbench.ui.internal.commands.ViewHandlers.ShowPerspective;
import org.hornbench.ui.internal.commands.ViewHandlers.ShowView;
import org.hornbench.ui.kit.Settings;
import org.hornbench.ui.kit.Site;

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
                items.add(factory.create(path, OpenRecent.COMMAND, Map.of(OpenRecent.PATH, path)));
            }
        }
    }

    /** The perspectives, in the order of the tool bar. */
    public static final class PerspectiveMenu {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, MainWindow window) {
            for (Perspective perspective : window.perspectives().published()) {
                String position = Integer.toString(items.size() + 1);
                MMenuElement item = factory.create(
                        perspective.label(), ShowPerspective.COMMAND, Map.of(ShowPerspective.POSITION, position));
                item.setLabel("&" + item.getLabel());
                items.add(item);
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
}
