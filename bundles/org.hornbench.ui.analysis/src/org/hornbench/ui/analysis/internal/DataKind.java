package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Site;
import org.hornbench.ui.Widgets;
import org.osgi.service.component.annotations.Component;

/** The viewer of patterns, sweeps and recordings. */
@Component(service = EditorKind.class)
public final class DataKind extends AnalysisKind {
    @Override
    public String id() {
        return "data";
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return FileFormat.Match.FALLBACK;
    }

    @Override
    public boolean opensRecordings() {
        return true;
    }

    @Override
    public Document load(Path path) {
        return Document.viewed(path);
    }

    @Override
    public void create(Composite parent, Document document) {
        if (document.path().isPresent()) {
            new DataEditor(parent, document);
            return;
        }
        Site site = Site.of(parent);
        Composite panel = Widgets.panel(parent, 1, 32);
        ((GridLayout) panel.getLayout()).verticalSpacing = 12;
        Widgets.heading(panel, "Drop a pattern or a Touchstone file on the window.");
        Widgets.wide(Widgets.label(
                panel,
                "These formats are read, and so is the folder of a recording: "
                        + site.service(Formats.class).all().stream()
                                .map(FileFormat::id)
                                .collect(Collectors.joining(", "))
                        + "."));
        Widgets.button(
                panel,
                "Open a file…",
                () -> site.host().choose(panel.getShell(), SWT.OPEN, "").ifPresent(site::open));
        Widgets.button(
                panel,
                "Open the simulated example",
                () -> site.open(site.host().examples().resolve("simulated-cuts.csv")));
    }
}
