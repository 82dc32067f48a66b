package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.ui.Document;
import org.hornbench.ui.EditorKind;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.views.TaskKind;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TaskHome;
import org.hornbench.ui.kit.Widgets;

/** The menus of tasks, which name them by their titles. Three groups have a menu each, and Tools has the rest. */
public final class TaskMenus {
    private static final String COMMAND = "org.hornbench.ui.openTool";
    private static final String TOOL = "org.hornbench.ui.openTool.tool";

    private TaskMenus() {}

    // Those that need no file come first.
    private static List<MMenuElement> entries(String group, MenuItems factory, Tasks tasks) {
        return tasks.all().stream()
                .filter(task -> task.group().equals(group))
                .sorted(Comparator.<Task<?>, Boolean>comparing(
                                task -> TaskForm.firstInput(task).isPresent())
                        .thenComparing(Task::title))
                .<MMenuElement>map(task -> factory.create(task.title() + "…", COMMAND, Map.of(TOOL, task.id())))
                .toList();
    }

    /** The tasks on designs. */
    public static final class Design {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks) {
            items.addAll(entries(Task.DESIGN, factory, tasks));
        }
    }

    /** The tasks with instruments and their readings. */
    public static final class Measure {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks) {
            items.addAll(entries(Task.MEASURE, factory, tasks));
        }
    }

    /** The tasks on data. */
    public static final class Analyse {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks) {
            items.addAll(entries(Task.ANALYSE, factory, tasks));
        }
    }

    /** A submenu for each other group, those that plug-ins name too. */
    public static final class Tools {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, EModelService models, Tasks tasks) {
            Stream.concat(
                            Stream.of(Task.JOBS, Task.PLUGINS),
                            tasks.all().stream().map(Task::group))
                    .distinct()
                    .filter(group ->
                            !List.of(Task.DESIGN, Task.MEASURE, Task.ANALYSE).contains(group))
                    .forEach(group -> {
                        MMenu menu = models.createModelElement(MMenu.class);
                        menu.setLabel(Widgets.plain(group));
                        menu.getChildren().addAll(entries(group, factory, tasks));
                        items.add(menu);
                    });
        }
    }

    /** Shows a task: as a page of an open editor, else in the editor or view that is its home, else as a form. */
    public static final class Handler {
        @Execute
        void execute(MainWindow window, Tasks tasks, @Named(TOOL) String id) {
            window.attempt(() -> {
                if (!window.editors().showPage(id)) {
                    Stream.concat(window.editorKinds().stream(), window.viewKinds().stream())
                            .filter(kind -> kind instanceof TaskHome home
                                    && home.tasks().contains(id))
                            .map(TaskHome.class::cast)
                            .findFirst()
                            .ifPresentOrElse(home -> start(home, id, window), () -> openForm(tasks.task(id), window));
                }
            });
        }

        private static void start(TaskHome home, String id, MainWindow window) {
            Optional<Document> before = window.activeDocument();
            home.start(id, window.site());
            if (!window.activeDocument().equals(before)) {
                window.site()
                        .activeContext()
                        .flatMap(context -> context.page(id))
                        .ifPresent(Runnable::run);
            }
        }

        // The word that stands for a task's file on the command line names the kind of editor, as DESIGN does.
        private static void openForm(Task<?> task, MainWindow window) {
            List<String> kinds =
                    window.editorKinds().stream().map(EditorKind::id).toList();
            String inFront = window.editors().kindInFront();
            Optional<Path> file = TaskForm.firstInput(task)
                    .map(input -> input.placeholder().toLowerCase(Locale.ROOT))
                    .filter(kind -> kind.equals(inFront) || !kinds.contains(kind))
                    .flatMap(kind -> window.activeDocument())
                    .flatMap(document -> document.origin()
                            .or(() -> Optional.of(Path.of(document.name())).filter(name -> document.isEditable())));
            window.site().open(TaskKind.ID, TaskKind.document(task, file));
        }
    }
}
