package org.hornbench.ui.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.hornbench.batch.Commands;
import org.hornbench.ui.Widgets;
import picocli.CommandLine.Model.CommandSpec;

/** The menus whose items change while the program runs. */
public final class Menus {
    private Menus() {}

    private static MMenuElement item(EModelService models, MApplication application, String label, String action) {
        MParameter parameter = models.createModelElement(MParameter.class);
        parameter.setName(Actions.PARAMETER);
        parameter.setValue(action);
        MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
        item.setLabel(Widgets.plain(label));
        item.setCommand(application.getCommand(Actions.COMMAND));
        item.getParameters().add(parameter);
        return item;
    }

    /** The files that were opened last. */
    public static final class Recent {
        @AboutToShow
        void fill(List<MMenuElement> items, EModelService models, MApplication application, Desk desk) {
            desk.site()
                    .settings()
                    .list(Desk.RECENT)
                    .forEach(path -> items.add(item(models, application, path, "recent:" + path)));
        }
    }

    /** The commands of the command line, but for those that have a better place in the window. */
    public static final class Tools {
        @AboutToShow
        void fill(List<MMenuElement> items, EModelService models, MApplication application, Desk desk) {
            desk.service(Commands.class).all().stream()
                    .map(CommandSpec::name)
                    .filter(name -> !Set.of("workbench", "plugins", "record").contains(name))
                    .forEach(name -> items.add(item(
                            models,
                            application,
                            name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "…",
                            "command:" + name)));
        }
    }
}
