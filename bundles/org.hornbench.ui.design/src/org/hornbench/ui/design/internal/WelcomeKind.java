package org.hornbench.ui.design.internal;

import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.horn.Catalog;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The view that the window starts with. */
@Component
public final class WelcomeKind implements ViewKind {
    private final Catalog catalog;

    @Activate
    public WelcomeKind(@Reference Catalog catalog) {
        this.catalog = catalog;
    }

    @Override
    public String id() {
        return "welcome";
    }

    @Override
    public String label() {
        return "Welcome";
    }

    @Override
    public Set<String> perspectives() {
        return Set.of(DesignPerspective.ID);
    }

    @Override
    public Placement placement() {
        return Placement.CENTRE;
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public void create(Composite parent, Workbench workbench) {
        new WelcomePage(parent, catalog);
    }
}
