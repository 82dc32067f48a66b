package org.hornbench.ui.analysis.internal;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.ui.ViewKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The first page of the Analysis perspective, which tells what can be opened. */
@Component
public final class DataStartKind implements ViewKind {
    private final Formats formats;

    @Activate
    public DataStartKind(@Reference Formats formats) {
        this.formats = formats;
    }

    @Override
    public String id() {
        return "data-start";
    }

    @Override
    public String label() {
        return "Patterns and sweeps";
    }

    @Override
    public Set<String> perspectives() {
        return Set.of(AnalysisPerspective.ID);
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
        Composite panel = Widgets.panel(parent, 1, 32);
        ((GridLayout) panel.getLayout()).verticalSpacing = 12;
        Widgets.heading(panel, "Drop a file of patterns or reflections on the window.");
        Widgets.wide(Widgets.label(
                panel,
                "These formats are read, and so is the folder of a recording: "
                        + formats.all().stream().map(FileFormat::id).collect(Collectors.joining(", "))
                        + "."));
        Widgets.button(panel, "Open a file…", () -> workbench.chooseFileToOpen().ifPresent(workbench::open));
        Widgets.button(
                panel,
                "Open the simulated example",
                () -> workbench.open(Site.examples().resolve("simulated-cuts.csv")));
    }
}
