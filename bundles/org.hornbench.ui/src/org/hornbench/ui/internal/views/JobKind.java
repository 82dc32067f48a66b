package org.hornbench.ui.internal.views;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.batch.Commands;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.CommandView;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A job's text, beside the form that runs it. */
@Component
public final class JobKind implements EditorKind {
    private final Commands commands;

    @Activate
    public JobKind(@Reference Commands commands) {
        this.commands = commands;
    }

    @Override
    public String id() {
        return "job";
    }

    @Override
    public String label() {
        return "Job";
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.lowerCaseName().endsWith(".job.toml") ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        var tabs = new Tabs(parent);
        SourceView.create(tabs.add("Source"), document);
        new CommandView(
                tabs.add("Run the saved job"),
                commands,
                "run",
                Map.of("job", document.path().map(Path::toString).orElse("")),
                false);
    }
}
