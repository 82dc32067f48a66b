package org.hornbench.ui.analysis.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.Recording;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The viewer of patterns, sweeps and recordings. */
@Component
public final class DataKind implements EditorKind {
    private final Tasks tasks;
    private final Operations operations;
    private final Formats formats;

    @Activate
    public DataKind(@Reference Operations operations, @Reference Tasks tasks, @Reference Formats formats) {
        this.formats = formats;
        this.tasks = tasks;
        this.operations = operations;
    }

    @Override
    public String id() {
        return "data";
    }

    @Override
    public String label() {
        return "Pattern or Sweep";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(AnalysisPerspective.ID);
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return FileFormat.Match.FALLBACK;
    }

    @Override
    public FileFormat.Match recogniseFolder(Path folder) {
        return Recording.existsIn(folder) ? FileFormat.Match.LIKELY : FileFormat.Match.NO;
    }

    @Override
    public Document load(Path path) {
        return Document.viewed(path);
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new DataEditor(parent, document, tasks, operations, formats);
    }
}
