package org.hornbench.ui.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Tasks;
import org.hornbench.core.parameter.TextParameter;
import org.hornbench.formats.FileFormat;
import org.hornbench.formats.InputFile;
import org.hornbench.formats.TomlText;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.TaskHome;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The editor of budgets, whose bars follow each edit. */
@Component
public final class BudgetKind implements EditorKind, TaskHome {
    private final Tasks tasks;

    @Activate
    public BudgetKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    @Override
    public String id() {
        return "budget";
    }

    @Override
    public String label() {
        return "Budget";
    }

    @Override
    public Optional<String> perspective() {
        return Optional.of(AnalysisPerspective.ID);
    }

    @Override
    public FileFormat.Match recognise(InputFile file) {
        return file.lowerCaseName().endsWith(".budget.toml") ? FileFormat.Match.SURE : FileFormat.Match.NO;
    }

    /** Starts from the example, with its files found where they ship. */
    @Override
    public Optional<Document> template() {
        String text =
                Document.of(Site.examples().resolve("airborne.budget.toml")).text();
        for (String key : List.of("design", "pattern", "match")) {
            var toml = new TomlText(text);
            String file = toml.get("antenna", TextParameter.of(key, ""));
            text = file.isEmpty()
                    ? text
                    : toml.with(
                            "antenna",
                            TextParameter.of(key, ""),
                            Site.examples().resolve(file).toString());
        }
        return Optional.of(Document.untitled("new.budget.toml", text));
    }

    @Override
    public Set<String> tasks() {
        return Set.of("budget");
    }

    @Override
    public void start(String taskId, Workbench workbench) {
        createNew(workbench);
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        new BudgetEditor(parent, document, tasks);
    }
}
