package org.hornbench.ui.internal;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.ui.CommandView;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.SourceView;
import org.hornbench.ui.Tabs;
import org.osgi.service.component.annotations.Component;

/** A job's text, beside the form that runs it. */
@Component
public final class JobKind implements EditorKind {
    @Override
    public String id() {
        return "job";
    }

    @Override
    public String stack() {
        return "";
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.lowerCaseName().endsWith(".job.toml") ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    @Override
    public void create(Composite parent, Document document) {
        var tabs = new Tabs(parent);
        SourceView.create(tabs.add("Source"), document);
        new CommandView(
                tabs.add("Run the saved job"),
                "run",
                Map.of("job", document.path().map(Path::toString).orElse("")),
                false);
    }
}
