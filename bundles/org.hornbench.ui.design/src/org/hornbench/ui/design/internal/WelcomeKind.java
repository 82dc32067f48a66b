package org.hornbench.ui.design.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Folders;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Component;

/** The view that the window starts with. */
@Component
public final class WelcomeKind implements ViewKind {
    private final Catalog catalog;

@Activate
public WelcomeKind(@Reference Catalog catalog) { this.catalog = catalog; }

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
new WelcomePage(parent, catalog); } }
