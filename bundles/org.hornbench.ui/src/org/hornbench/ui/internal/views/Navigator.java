package org.hornbench.ui.internal.views;

import org.eclipse.swt.widgets.Composite;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Component;

/** The view of the working folder. */
@Component
public final class Navigator implements ViewKind {

    @Override
    public String id() {
        return "navigator";
    }

    @Override
    public String label() {
        return "Files";
    }

    @Override
    public Placement placement() {
        return Placement.LEFT;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        new FileTree(parent);
    }
}
