package org.hornbench.ui.internal.views;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.Workbench;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TaskView;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The form of any task. */
@Component
public final class TaskKind implements EditorKind {
    public static final String ID = "task";

    /** What the form of each document is for. */
    private static final Map<Document, Subject> SUBJECTS = new WeakHashMap<>();

    private final Tasks tasks;

    private record Subject(String taskId, Map<String, String> start) {}

    @Activate
    public TaskKind(@Reference Tasks tasks) {
        this.tasks = tasks;
    }

    /** Returns the document of a task's form, which starts with a file as its first input. */
    public static Document document(Task<?> task, Optional<Path> file) {
        Document document = Document.named(task.title());
        SUBJECTS.put(
                document,
                new Subject(
                        task.id(),
                        file.flatMap(path ->
                                        TaskForm.firstInput(task).map(input -> Map.of(input.key(), path.toString())))
                                .orElse(Map.of())));
        return document;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String label() {
        return "Task";
    }

    @Override
    public void create(Composite parent, Document document, Workbench workbench) {
        Subject subject = SUBJECTS.getOrDefault(document, new Subject(document.name(), Map.of()));
        new TaskView(parent, tasks, subject.taskId, subject.start, false);
    }
}
