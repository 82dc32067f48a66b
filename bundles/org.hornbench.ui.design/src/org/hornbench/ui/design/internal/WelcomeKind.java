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

/** The first page: every example, one click from its result. */
@Component
public final class WelcomeKind implements ViewKind {
    private static final List<List<String>> COLUMNS = List.of(
            List.of("Design a horn", ".*\\.horn\\.toml", "Each opens with its patterns, and follows your edits."),
            List.of(
                    "Measure",
                    ".*\\.range\\.toml|.*(probes|spacers|capped).*",
                    "Simulated instruments stand in for hardware."),
            List.of(
                    "Analyse",
                    ".*\\.budget\\.toml|.*(cuts|match).*",
                    "Drop any pattern or Touchstone file on the window."));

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
        Composite page = Widgets.scrolled(parent, 1);
        var layout = (GridLayout) page.getLayout();
        layout.marginWidth = 32;
        layout.marginHeight = 20;
        layout.verticalSpacing = 10;
        Widgets.label(page, "Hornbench").setFont(JFaceResources.getHeaderFont());
        Widgets.wide(Widgets.label(
                page,
                "Design, predict and measure horn antennas, and turn their beam efficiency and losses"
                        + " into an error in kelvin."));
        Widgets.button(page, "New horn from a frequency and a beamwidth…", () -> workbench.openNew(DesignKind.ID));
        Composite columns = Widgets.bar(page, COLUMNS.size());
        ((GridLayout) columns.getLayout()).makeColumnsEqualWidth = true;
        List<Path> examples = Folders.children(Site.examples());
        for (List<String> topic : COLUMNS) {
            Composite column = Widgets.panel(columns, 1, 6);
            ((GridData) column.getLayoutData()).heightHint = SWT.DEFAULT;
            ((GridLayout) column.getLayout()).verticalSpacing = 8;
            Widgets.heading(column, topic.get(0));
            Widgets.wide(Widgets.label(column, topic.get(2)));
            examples.stream()
                    .filter(file -> String.valueOf(file.getFileName()).matches(topic.get(1)))
                    .forEach(file -> {
                        Link link = Widgets.wide(new Link(column, SWT.NONE));
                        link.setText("<a>" + Widgets.plain(title(file)).replace("<", "") + "</a>");
                        link.addListener(SWT.Selection, event -> Widgets.attempt(link, () -> workbench.open(file)));
                    });
        }
        Widgets.refit(page);
    }

    private static String title(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".toml")
                ? new TomlText(Document.of(file).text()).get("", TextParameter.of("name", ""))
                : name;
    }
}
