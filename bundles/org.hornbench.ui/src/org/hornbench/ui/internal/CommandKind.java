package org.hornbench.ui.internal;

import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.CommandView;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.osgi.service.component.annotations.Component;

/** The view of a command, which its document names. */
@Component
public final class CommandKind implements EditorKind {
    static final String ID = "command";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String stack() {
        return "";
    }

    @Override
    public void create(Composite parent, Document document) {
        new CommandView(parent, document.name(), Map.of(), false);
    }
}
