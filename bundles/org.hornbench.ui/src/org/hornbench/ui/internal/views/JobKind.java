package org.hornbench.ui.internal.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.SourceView;
import org.hornbench.ui.kit.Tabs;
import org.hornbench.ui.kit.TaskHome;
import org.hornbench.ui.kit.TaskView;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A job's text, beside the form that runs it. */
@Component
public final class JobKind implements EditorKind, TaskHome {
    private static final String RUN = "run";

    private final Tasks tasks;

    @Activate
    public JobKind(@Reference Tasks tasks) {
        this.tasks = tasks;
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
    public Set<String> tasks() {
        return Set.of(RUN);
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        var tabs = new Tabs(parent);
        SourceView.create(tabs.add("Source"), document);
        new TaskView(
                tabs.add("Run the saved job"),
                tasks,
                RUN,
                Map.of("job", document.path().map(Path::toString).orElse("")),
                false);
        Help.topic(parent, "studies.md#jobs");
        Site.of(parent).context(document).offerTask(RUN, () -> tabs.select("Run the saved job"));
    }
}
