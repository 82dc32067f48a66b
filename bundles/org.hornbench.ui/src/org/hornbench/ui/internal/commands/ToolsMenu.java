package org.hornbench.ui.internal.commands;

import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.di.AboutToShow;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.hornbench.app.Task;
import org.hornbench.app.Tasks;
import org.hornbench.ui.Document;
import org.hornbench.ui.internal.MainWindow;
import org.hornbench.ui.internal.views.TaskKind;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** Every task by its title, in a menu for each group. */
public final class ToolsMenu {
    private static final String COMMAND = "org.hornbench.ui.openTool";
    private static final String TOOL = "org.hornbench.ui.openTool.tool";

    /** The groups that plug-ins name follow these. */
    private static final List<String> GROUPS =
            List.of(Task.DESIGN, Task.MEASURE, Task.ANALYSE, Task.JOBS, Task.PLUGINS);

    @AboutToShow
    void fill(List<MMenuElement> items, MenuItems factory, EModelService models, Tasks tasks) {
        Map<String, List<Task<?>>> groups = new LinkedHashMap<>();
        GROUPS.forEach(group -> groups.put(group, new ArrayList<>()));
        tasks.all()
                .forEach(task -> groups.computeIfAbsent(task.group(), name -> new ArrayList<>())
                        .add(task));
        groups.forEach((name, members) -> {
            MMenu menu = models.createModelElement(MMenu.class);
            menu.setLabel(Widgets.plain(name));
            members.sort(Comparator.comparing(Task::title));
            members.forEach(task ->
                    menu.getChildren().add(factory.create(task.title() + "…", COMMAND, Map.of(TOOL, task.id()))));
            items.add(menu);
        });
    }

    /** Opens the form of one of them. */
    public static final class Handler {
        @Execute
        void execute(MainWindow window, Site site, @Named(TOOL) String id) {
            window.attempt(() -> site.open(TaskKind.ID, Document.named(id)));
        }
    }
}
