package org.hornbench.ui.analysis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.core.InputException;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.formats.analysis.AnalysisFile;
import org.hornbench.formats.analysis.AnalysisText;
import org.hornbench.formats.analysis.Place;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Help;
import org.hornbench.ui.kit.Widgets;
import org.hornbench.ui.kit.Wording;

/** The processing steps in order, with a form for the chosen one. A step whose plug-in has gone keeps its settings. */
final class StepList {
    private static final int MOST_ROWS = 6;
    private static final Map<String, String> LABELS = Meanings.pairs(
            "reading1",
            "First reading",
            "level1",
            "Its true level",
            "reading2",
            "Second reading",
            "level2",
            "Its true level",
            "every",
            "In runs of",
            "at",
            "The beam is at",
            "co",
            "Polarisation",
            "step",
            "Step in θ",
            "spacing",
            "Roll between cuts");

    private final OpenAnalysis analysis;
    private final Operations operations;
    private final Runnable resized;
    private final ToolItem up;
    private final ToolItem down;
    private final ToolItem remove;
    private final Table table;
    private final Label help;
    private final Composite holder;
    private final Form form;
    private int chosen;

    StepList(Composite parent, OpenAnalysis analysis, Operations operations, Runnable resized) {
        this.analysis = analysis;
        this.operations = operations;
        this.resized = resized;
        Help.topic(parent, "analyses.md#steps");
        ToolBar tools = Looks.section(parent, "Steps");
        up = Looks.tool(tools, "Move the step up", "up", () -> move(-1));
        down = Looks.tool(tools, "Move the step down", "down", () -> move(1));
        remove = Looks.tool(tools, "Remove the step", "close", () -> analysis.change(text -> text.without(place())));
        var menu = new Menu(tools);
        tools.setMenu(menu);
        menu.addListener(SWT.Show, event -> offer(menu));
        Looks.tool(tools, "Add a processing step", "", () -> menu.setVisible(true))
                .setToolTipText(""); // a tip would cover the menu
        table = Widgets.wide(
                new Table(parent, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL));
        table.setData("steps");
        table.setToolTipText("Clear a tick to see the data without that step");
        table.addListener(SWT.Selection, event -> Widgets.attempt(table, () -> select((TableItem) event.item)));
        help = Looks.remark(parent, "");
        holder = Widgets.bar(parent, 1);
        form = new Form(
                holder,
                (field, typed) -> analysis.document()
                        .edit(
                                analysis.text().with(place(), field.parameter(), typed),
                                place().blamed(field.parameter().key())));
    }

    private Place place() {
        return new Place(Place.Kind.STEP, chosen);
    }

    private void select(TableItem item) {
        chosen = table.indexOf(item);
        if (item.getChecked() != analysis.text().isOn(place(), AnalysisFile.ENABLED, true)) {
            analysis.change(text -> text.withSwitch(place(), AnalysisFile.ENABLED, item.getChecked(), true));
        }
        show();
    }

    void reveal(Place step) {
        chosen = step.index();
        show();
    }

    private void offer(Menu menu) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        for (Operation operation : operations.all()) {
            var item = new MenuItem(menu, SWT.PUSH);
            item.setText(Widgets.plain(operation.label()));
            item.setToolTipText(Widgets.plain(operation.help()));
            item.addListener(
                    SWT.Selection,
                    event -> Widgets.attempt(table, () -> {
                        chosen = analysis.text().places(Place.Kind.STEP).size();
                        analysis.change(text -> text.adding(Place.Kind.STEP, AnalysisFile.OPERATION, operation.id()));
                    }));
        }
    }

    private void move(int by) {
        Place from = place();
        chosen += by;
        analysis.change(text -> text.swapping(from, place()));
        show(); // the text is the same if the steps are
    }

    private Optional<Operation> installed(Place step) {
        try {
            return Optional.of(operations.operation(
                    analysis.text().get(step, AnalysisFile.OPERATION).strip()));
        } catch (InputException missing) {
            return Optional.empty();
        }
    }

    /** Returns a step's name with the settings that are given. */
    String name(Place step) {
        return installed(step)
                .map(operation -> Stream.concat(
                                Stream.of(operation.label()),
                                operation.parameters().stream()
                                        .map(parameter -> analysis.text().get(step, parameter))
                                        .filter(value -> !value.isBlank()))
                        .collect(Collectors.joining(", ")))
                .orElse(analysis.text().get(step, AnalysisFile.OPERATION) + " (not installed)");
    }

    void show() {
        AnalysisText text = analysis.text();
        List<Place> steps = text.places(Place.Kind.STEP);
        chosen = Math.clamp(chosen, 0, Math.max(0, steps.size() - 1));
        table.setItemCount(steps.size());
        for (Place step : steps) {
            table.getItem(step.index()).setText((step.index() + 1) + ". " + name(step));
            table.getItem(step.index()).setChecked(text.isOn(step, AnalysisFile.ENABLED, true));
        }
        table.setSelection(chosen);
        ((GridData) table.getLayoutData()).heightHint =
                table.getItemHeight() * Math.clamp(steps.size(), 2, MOST_ROWS) + 4;
        Widgets.reveal(table, !steps.isEmpty());
        up.setEnabled(chosen > 0);
        down.setEnabled(chosen < steps.size() - 1);
        remove.setEnabled(!steps.isEmpty());
        Optional<Operation> operation = steps.isEmpty() ? Optional.empty() : installed(place());
        Looks.tell(
                help,
                steps.isEmpty()
                        ? "The data are shown as they were read. Add steps to smooth, centre, calibrate or merge them."
                        : operation
                                .map(Operation::help)
                                .orElse("Its plug-in is not installed. Its settings are kept."));
        form.show(
                operation.stream()
                        .map(each -> new Form.Group("", chosen + each.id(), each.parameters(), LABELS, Map.of()))
                        .toList(),
                field -> text.get(place(), field.parameter()));
        form.hint(form.fields().stream()
                .filter(field -> !field.parameter().required()
                        && field.parameter().defaultValue().isEmpty())
                .collect(Collectors.toMap(field -> field, field -> "automatic")));
        fit();
    }

    /** Shows an error under its field if that is on show, or clears the last. */
    void blame(Optional<InputException> problem) {
        Optional<String> key = problem.flatMap(error -> place().faultIn(error));
        form.blame(
                form.fields().stream()
                        .filter(field ->
                                key.equals(Optional.of(field.parameter().key())))
                        .findFirst(),
                problem.map(StepList::words).orElse(""));
        fit();
    }

    /** Returns a step's error with the names of its fields. */
    static String words(InputException error) {
        String key = error.key().replaceFirst(".*\\.", "");
        String text = Advice.of(error).text();
        return key.isEmpty() || !text.startsWith(key + " ")
                ? text
                : LABELS.getOrDefault(key, Wording.label(key)) + text.substring(key.length());
    }

    // The form is given all the room that it needs, since the whole panel scrolls.
    private void fit() {
        Control fields = ((ScrolledComposite) holder.getChildren()[0]).getContent();
        ((GridData) holder.getLayoutData()).heightHint =
                Math.max(48, fields.computeSize(Math.max(240, holder.getSize().x), SWT.DEFAULT).y + 4);
        Widgets.reveal(holder, !form.fields().isEmpty());
        resized.run();
    }
}
