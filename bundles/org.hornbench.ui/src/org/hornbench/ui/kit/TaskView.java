package org.hornbench.ui.kit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.app.TaskParameter;
import org.hornbench.app.TaskResult;
import org.hornbench.app.Tasks;
import org.hornbench.report.Page;
import org.hornbench.ui.Document;

/** Any task as a form, with its report beside it. It follows its task's plug-in as that is replaced or goes. */
public final class TaskView {
    private static final int DEBOUNCE_MILLIS = 300;
    private static final int SHARED_BY = 5;

    private final Tasks tasks;
    private final String id;
    private final boolean live;
    private final Label title;
    private final Label help;
    private final TaskForm form;
    private final PageView page;
    private final Background work;
    private final Button button;
    private final Composite written;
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
        Composite left = Widgets.panel(sash, 1, 6);
        title = Widgets.heading(left, "");
        help = Widgets.wide(Widgets.label(left, ""));
        form = new TaskForm(left, this::edited);
        start.forEach(form::set);
        button = Widgets.button(left, "Run", this::runOrStop);
        button.setLayoutData(new GridData(120, SWT.DEFAULT));
        Composite right = Widgets.panel(sash, 1, 0);
        written = Widgets.wide(Widgets.panel(right, 3, 6));
        Widgets.reveal(written, false);
        page = new PageView(right);
        Help.topic(sash, "workbench.md#menus-of-tasks");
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
            Widgets.say(help, Wording.of(task.help()), false);
            form.show(
                    Request.of(task).parameters().stream().filter(this::isAsked).toList(), List.of(), this::isRare);
            edited();
        });
    }

    // A check only sets the exit status, and the page shows the verdict anyway.
    private boolean isAsked(TaskParameter<?> parameter) {
        return parameter.kind() != TaskParameter.Kind.CHECK
                && !(live && parameter.key().equals(TaskParameter.OUT.key()));
    }

    // What many tasks share, such as a file's encoding, is seldom what one of them is about.
    private boolean isRare(TaskParameter<?> parameter) {
        return parameter.fewest() == 0
                && tasks.all().stream()
                                .filter(task -> task.parameters().stream()
                                        .anyMatch(other -> other.key().equals(parameter.key())))
                                .count()
                        >= SHARED_BY;
    }

    private void runOrStop() {
        if (work.isRunning()) {
            work.stop();
        } else {
            run(0);
        }
    }

    private void offer(Optional<Path> reportFolder, List<Path> files) {
        Stream.of(written.getChildren()).forEach(Control::dispose);
        Site site = Site.of(written);
        files.stream()
                .filter(Files::isRegularFile)
                .forEach(file ->
                        Widgets.button(written, Widgets.plain("Open " + file.getFileName()), () -> site.open(file)));
        reportFolder.ifPresent(folder -> {
            Widgets.button(written, "Open the Report", () -> Widgets.launch(folder.resolve("report.html")));
            Widgets.button(written, "Show Its Folder", () -> Widgets.launch(folder));
        });
        Widgets.reveal(written, written.getChildren().length > 0);
        written.requestLayout();
    }

    private void edited() {
        page.markStale();
        if (live) {
            run(DEBOUNCE_MILLIS);
        }
    }

    private record Outcome(Page page, Optional<Path> reportFolder) {}

    private void run(int delayMillis) {
        Display display = title.getDisplay();
        Site site = Site.of(title);
        Request<?> filled = form.fill(Request.of(tasks.task(id))).in(site.ownFolder());
        // A task works on what the user sees in an editor, saved or not.
        for (Document open : site.documents()) {
            if (open.isEditable()
                    && open.source().isEmpty()
                    && (open.isDirty() || open.path().isEmpty())) {
                filled = filled.withUnsaved(open.path().orElse(site.ownFolder().resolve(open.name())), open.text());
            }
        }
        Request<?> request = filled;
        List<String> notes = new CopyOnWriteArrayList<>();
        page.markStale();
        button.setText("Stop");
        work.run(
                delayMillis,
                progress -> {
                    TaskResult<?> result = request.run(new DialogMonitor(display, site, progress, notes::add));
                    result.reportFolder()
                            .ifPresent(folder -> notes.add("The report is " + folder.resolve("report.html") + "."));
                    return new Outcome(result.report().page(progress), result.reportFolder());
                },
                found -> {
                    button.setText("Run");
                    form.clearError();
                    offer(found.reportFolder, form.outputs());
                    page.show(withNotes(found.page, notes));
                },
                problem -> {
                    button.setText("Run");
                    offer(Optional.empty(), List.of());
                    page.show(withNotes(
                            new Page("")
                                    .banner(
                                            false,
                                            String.valueOf(form.blame(problem).getMessage())),
                            notes));
                });
    }

    private static Page withNotes(Page page, List<String> notes) {
        int most = 20; // a job has one for each item, and a trace one for each reading
        return page.list("Remarks", notes.subList(Math.max(0, notes.size() - most), notes.size()));
    }
}
