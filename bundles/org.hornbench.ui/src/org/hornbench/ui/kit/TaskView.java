package org.hornbench.ui.kit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.TaskResult;
import org.hornbench.app.Tasks;
import org.hornbench.report.Page;

/** Any task as a form, with its report beside it. It follows its task's plug-in as that is replaced or goes. */
public final class TaskView {
    private static final int DEBOUNCE_MILLIS = 300;

    private final Tasks tasks;
    private final String id;
    private final boolean live;
    private final Label title;
    private final Label help;
    private final TaskForm form;
    private final PageView page;
    private final Background work;
    private Optional<Task<?>> shown = Optional.empty();

    /**
     * Builds the view.
     *
     * @param start the texts of some fields, by their keys
     * @param live whether the result follows each edit. It then writes no report
     */
    public TaskView(Composite parent, Tasks tasks, String id, Map<String, String> start, boolean live) {
        this.tasks = tasks;
        this.id = id;
        this.live = live;
        var sash = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = Widgets.panel(sash, 1, 4);
        title = Widgets.heading(left, "");
        help = Widgets.wide(Widgets.label(left, ""));
        form = new TaskForm(left, this::edited);
        start.forEach(form::set);
        Widgets.button(left, "Run", () -> run(0));
        page = new PageView(sash);
        work = new Background(sash, tasks.task(id).title());
        Widgets.remember(sash, "command", 34, 66);
        page.show(new Page("")
                .paragraph("Fill in the form and press Run. Rest the pointer on a field to see what it takes."));
        Site.of(parent).onPluginsChanged(sash, this::follow);
        follow();
    }

    private void follow() {
        tasks.find(id).filter(task -> !shown.equals(Optional.of(task))).ifPresent(task -> {
            shown = Optional.of(task);
            Widgets.say(title, task.title(), false);
            Widgets.say(help, task.help(), false);
            form.show(
                    Request.of(task).parameters().stream().filter(this::isAsked).toList(), List.of());
            edited();
        });
    }

    // A check only sets the exit status, and the page shows the verdict anyway.
    private boolean isAsked(TaskParameter<?> parameter) {
        return parameter.kind() != TaskParameter.Kind.CHECK
                && !(live && parameter.key().equals(TaskParameter.OUT.key()));
    }

    private void edited() {
        page.markStale();
        if (live) {
            run(DEBOUNCE_MILLIS);
        }
    }

    private void run(int delayMillis) {
        Request<?> request = form.fill(Request.of(tasks.task(id)));
        Display display = title.getDisplay();
        Site site = Site.of(title);
        List<String> notes = new CopyOnWriteArrayList<>();
        page.markStale();
        work.run(
                delayMillis,
                progress -> {
                    TaskResult<?> result = request.run(new DialogMonitor(display, site, progress, notes::add));
                    Page found = result.report().page(progress);
                    result.reportFolder()
                            .ifPresent(folder -> notes.add("The report is " + folder.resolve("report.html") + "."));
                    return found;
                },
                found -> {
                    form.clearError();
                    page.show(withNotes(found, notes));
                },
                problem -> page.show(withNotes(
                        new Page("")
                                .banner(
                                        false,
                                        String.valueOf(form.blame(problem).getMessage())),
                        notes)));
    }

    private static Page withNotes(Page page, List<String> notes) {
        int most = 20; // a job has one for each item, and a trace one for each reading
        return page.list("Remarks", notes.subList(Math.max(0, notes.size() - most), notes.size()));
    }
}
