package org.hornbench.ui.design.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.ChoiceParameter;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Catalog;
import org.hornbench.horn.Design;
import org.hornbench.ui.Document;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.FigureRow;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.TextTableView;
import org.hornbench.ui.kit.Widgets;

/** A study of the design: its settings, Start, Stop and Apply, and figures that follow it as it runs. */
final class StudyView implements DesignView {
    private static final int REFRESH_MILLIS = 400;

    private final Catalog catalog;
    private final Study study;
    private final Map<String, String> typed = new HashMap<>();
    private final Form form;
    private final Button start;
    private final Button apply;
    private final Label status;
    private final FigureRow figures;
    private final TextTableView table;
    private final Background work;
    private final AtomicReference<Optional<Supplier<Study.State>>> news = new AtomicReference<>(Optional.empty());
    private Optional<Design> design = Optional.empty();
    private Optional<Study.State> state = Optional.empty();

    StudyView(Composite parent, Document document, Study study, Catalog catalog) {
        this.catalog = catalog;
        this.study = study;
        work = new Background(parent, study.title());
        var sash = Widgets.fill(new SashForm(parent, SWT.VERTICAL));
        var top = new SashForm(sash, SWT.HORIZONTAL);
        Composite left = Widgets.panel(top, 1, 2);
        form = new Form(left, (field, text) -> typed.put(field.parameter().key(), text));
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
        List<Parameter<?>> parameters = study.parameters();
        for (Parameter<?> parameter : parameters) {
            if (parameter instanceof ChoiceParameter choice
                    && !choice.choices().contains(typed.getOrDefault(choice.key(), ""))) {
                typed.remove(choice.key());
            }
        }
        form.show(
                List.of(new Form.Group("", "", parameters)),
                field -> typed.getOrDefault(field.parameter().key(), ""));
    }

    private void toggle() {
        if (work.isRunning()) {
            work.stop();
            return;
        }
        Design now = design.orElseThrow(() -> new InputException("The design has an error.", "Mend it first."));
        Map<String, String> texts = Map.copyOf(typed);
        figures.markStale();
        table.markStale();
        apply.setEnabled(false);
        start.setText("Stop");
        Widgets.say(status, "Running…", false);
        work.run(
                0,
                progress -> {
                    Values values = Values.of(study.parameters());
                    for (Map.Entry<String, String> text : texts.entrySet()) {
                        values = text.getValue().isBlank() ? values : values.withText(text.getKey(), text.getValue());
                    }
                    Study.State last =
                            study.run(now, values, catalog, progress, latest -> news.set(Optional.of(latest)));
                    news.set(Optional.of(() -> last));
                    return last;
                },
                last -> finish(),
                problem -> {
                    finish();
                    Widgets.say(status, String.valueOf(problem.getMessage()), true);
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
