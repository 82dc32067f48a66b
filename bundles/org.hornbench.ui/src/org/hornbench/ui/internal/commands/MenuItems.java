package org.hornbench.ui.internal.commands;

import jakarta.inject.Inject;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.Creatable;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MParameter;
import org.eclipse.e4.ui.model.application.ui.menu.ItemType;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.hornbench.ui.kit.Widgets;

/** Makes the items of the menus that change while the program runs. */
@Creatable
public final class MenuItems {
    private final EModelService models;
    private final MApplication application;

    @Inject
    public MenuItems(EModelService models, MApplication application) {
        this.models = models;
        this.application = application;
    }

    /** Returns an item that is one of several choices, and is marked if it is the present one. */
    MHandledMenuItem choice(String label, String command, Map<String, String> parameters, boolean present) {
        MHandledMenuItem item = create(label, command, parameters);
        item.setLabel(label);
        item.setType(ItemType.RADIO);
        item.setSelected(present);
        return item;
    }

    /** Returns an item that runs a command with these parameters. */
    MHandledMenuItem create(String label, String command, Map<String, String> parameters) {
        MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
        item.setLabel(Widgets.plain(label));
        item.setCommand(application.getCommand(command));
        parameters.forEach((name, value) -> {
            MParameter parameter = models.createModelElement(MParameter.class);
            parameter.setName(name);
            parameter.setValue(value);
            item.getParameters().add(parameter);
        });
        return item;
    }

    MMenuElement separator() {
        return models.createModelElement(MMenuSeparator.class);
    }
}
