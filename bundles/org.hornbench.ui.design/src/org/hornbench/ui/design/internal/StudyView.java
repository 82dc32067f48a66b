package org.hornbench.ui.design.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.app.Request;
import org.hornbench.app.Task;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.horn.Design;
import org.hornbench.report.Report;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.TaskForm;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** A study of the design: its settings, Start, Stop and Apply, and figures that follow it as it runs. */
final class StudyView<R extends Report> implements DesignView {
    private static final int REFRESH_MILLIS = 400;

    private final Task<R> task;
    private final Supplier<Request<R>> request;
    private final Study<R> study;
    private final TaskForm form;
    private final Button start;
    private final Button apply;
    private final Label status;
    private final FigureRow figures;
    private final TextTableView table;
    private final Background work;
    private final AtomicReference<Optional<Supplier<Study.State>>> news = new AtomicReference<>(Optional.empty());
    private Optional<Design> design = Optional.empty();
    private Optional<Study.State> state = Optional.empty();

    StudyView(Composite parent, Document document, Study<R> study, DesignRequests requests) {
        task = requests.tasks().task(study.task());
        request = () -> requests.of(task);
        this.study = study;
        work = new Background(parent, study.title());
        var sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        var top = new SashForm(sash, SWT.HORIZONTAL);
        Composite left = Widgets.panel(top, 1, 2);
        form = new TaskForm(left, () -> {});
        showForm();
        Composite buttons = Widgets.bar(left, 2);
        start = Widgets.button(buttons, "Start", this::toggle);
        table = new TextTableView(top);
        apply = Widgets.button(
                buttons,
                study.applyLabel(),
                () -> Edits.apply(
                        document,
                        design.orElseThrow().dimensions(),
                        state.orElseThrow()
                                .dimensions()
                                .apply(Math.max(0, table.table().getSelectionIndex())),
                        ""));
        apply.setEnabled(false);
        Composite bottom = Widgets.panel(sash, 1, 2);
        status = Widgets.wide(Widgets.label(bottom, study.help()));
        figures = new FigureRow(bottom);
        Widgets.remember(top, "study.top", 35, 65);
        Widgets.remember(sash, "study", 48, 52);
        Widgets.every(sash, REFRESH_MILLIS, this::refresh);
    }

    @Override
    public void show(Design shown) {
        design = Optional.of(shown);
        showForm(); // its choices follow the plug-ins
    }

    private void showForm() {
        form.show(TaskForm.parameters(task, study.keys()), study.choices());
    }

    private String chosen(ChoiceParameter choice) {
        String typed = form.text(choice.key());
        return choice.choices().contains(typed) ? typed : choice.choices().getFirst();
    }

    private void toggle() {
        if (work.isRunning()) {
            work.stop();
            return;
        }
        design.orElseThrow(() -> new InputException("The design has an error.", "Mend it first."));
        Request<R> filled = form.fill(request.get());
        List<String> chosen = study.choices().stream().map(this::chosen).toList();
        form.clearError();
        figures.markStale();
        table.markStale();
        apply.setEnabled(false);
        start.setText("Stop");
        Widgets.say(status, "Running…", false);
        work.run(
                0,
                progress -> {
                    Study.State last = study.run(filled, chosen, progress, latest -> news.set(Optional.of(latest)));
                    news.set(Optional.of(() -> last));
                    return last;
                },
                last -> finish(),
                problem -> {
                    finish();
                    Widgets.say(status, String.valueOf(form.blame(problem).getMessage()), true);
                });
    }

    private void finish() {
        start.setText("Start");
        refresh();
    }

    private void refresh() {
        news.getAndSet(Optional.empty()).map(Supplier::get).ifPresent(latest -> {
            state = Optional.of(latest);
            Widgets.say(status, latest.words(), false);
            figures.show(latest.figures());
            table.show(latest.table());
            apply.setEnabled(true);
        });
    }
}
