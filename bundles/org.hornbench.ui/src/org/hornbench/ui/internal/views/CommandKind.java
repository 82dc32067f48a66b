package org.hornbench.ui.internal.views;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.batch.Commands;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.CommandView;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view of a command, which its document names. */
@Component
public final class CommandKind implements EditorKind {
    public static final String ID = "command";

    private final Commands commands;

    @Activate
    public CommandKind(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Command";
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new CommandView(parent, commands, document.name(), Map.of(), false);
    }
}
