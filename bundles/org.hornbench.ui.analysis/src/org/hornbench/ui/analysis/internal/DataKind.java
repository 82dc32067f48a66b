package org.hornbench.ui.analysis.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.Formats;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.ReadOptions;
import org.hornbench.formats.Recording;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.TaskHome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of analyses. A file of patterns or reflections, or a recording, opens as an untitled analysis. */
@Component
public final class DataKind implements EditorKind, TaskHome {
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
        return "Analysis";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(AnalysisPerspective.ID);
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return AnalysisFile.recognises(file) ? FileFormat.Match.SURE : FileFormat.Match.FALLBACK;
    }

    @Override
    public FileFormat.Match recogniseFolder(Path folder) {
        return Recording.existsIn(folder) ? FileFormat.Match.LIKELY : FileFormat.Match.NO;
    }

    @Override
    public Document load(Path path) {
        boolean saved =
                Files.isRegularFile(path) && AnalysisFile.recognises(InputFile.open(path, ReadOptions.DEFAULTS));
        return saved ? Document.of(path) : OpenAnalysis.untitled(path);
    }

    @Override
    public Set<String> tasks() {
        return Set.of("analyse", "efficiency", "impedance", "compare", "convert");
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        // A plug-in may hand over a file that is only viewed.
        new DataEditor(
                parent,
                document.isEditable()
                        ? document
                        : OpenAnalysis.untitled(document.path().orElseThrow()),
                tasks,
                operations,
                formats);
    }
}
