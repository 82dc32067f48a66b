package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

    // First come those that need no file, then those that editors have pages for, and then the forms.
    private static List<MMenuElement> entries(String group, MenuItems factory, Tasks tasks, MainWindow window) {
        Map<Integer, List<Task<?>>> sections = tasks.all().stream()
                .filter(task -> task.group().equals(group))
                .sorted(Comparator.comparing(Task::title))
                .collect(Collectors.groupingBy(
                        task -> TaskForm.firstInput(task).isEmpty()
                                ? 0
                                : home(task.id(), window).isPresent() ? 1 : 2,
                        TreeMap::new,
                        Collectors.toList()));
        List<MMenuElement> items = new ArrayList<>();
        for (List<Task<?>> section : sections.values()) {
            if (!items.isEmpty()) {
                items.add(factory.separator());
            }
            section.forEach(task -> items.add(factory.create(task.title() + "…", COMMAND, Map.of(TOOL, task.id()))));
        }
        return items;
    }

    private static Optional<TaskHome> home(String id, MainWindow window) {
        return Stream.concat(window.editorKinds().stream(), window.viewKinds().stream())
                .filter(kind -> kind instanceof TaskHome home && home.tasks().contains(id))
                .map(TaskHome.class::cast)
                .findFirst();
    }

    /** The tasks on designs. */
    public static final class Design {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks, MainWindow window) {
            items.addAll(entries(Task.DESIGN, factory, tasks, window));
        }
    }

    /** The tasks with instruments and their readings. */
    public static final class Measure {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks, MainWindow window) {
            items.addAll(entries(Task.MEASURE, factory, tasks, window));
        }
    }

    /** The tasks on data. */
    public static final class Analyse {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, Tasks tasks, MainWindow window) {
            items.addAll(entries(Task.ANALYSE, factory, tasks, window));
        }
    }

    /** A submenu for each other group, those that plug-ins name too. */
    public static final class Tools {
        @AboutToShow
        void fill(List<MMenuElement> items, MenuItems factory, EModelService models, Tasks tasks, MainWindow window) {
            Stream.concat(
                            Stream.of(Task.JOBS, Task.PLUGINS),
                            tasks.all().stream().map(Task::group))
                    .distinct()
                    .filter(group ->
                            !List.of(Task.DESIGN, Task.MEASURE, Task.ANALYSE).contains(group))
                    .forEach(group -> {
                        MMenu menu = models.createModelElement(MMenu.class);
                        menu.setLabel(Widgets.plain(group));
                        menu.getChildren().addAll(entries(group, factory, tasks, window));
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
                    home(id, window)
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
