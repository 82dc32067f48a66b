package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.efficiency.processing.Operations;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Site;
import org.hornbench.ui.kit.Widgets;

/** The processing steps in order, with a form for the chosen one. A step whose plug-in has gone keeps its settings. */
final class StepList {
    private final Operations operations;
    private final List<Row> rows = new ArrayList<>();
    private final org.eclipse.swt.widgets.List list;
    private final Form form;

    /** A step, with its settings as they were typed. */
    private record Row(String id, Map<String, String> settings) {}

    StepList(Composite parent, Operations operations, Runnable changed) {
        this.operations = operations;
        Widgets.heading(parent, "Processing steps");
        Composite bar = Widgets.bar(parent, 3);
        Combo kinds = Widgets.wide(Widgets.choice(bar, ids(), () -> {}));
        kinds.setData("step");
        list = Widgets.wide(new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.V_SCROLL));
        ((GridData) list.getLayoutData()).heightHint = 90;
        form = new Form(parent, (field, text) -> {
            rows.get(list.getSelectionIndex()).settings.put(field.parameter().key(), text);
            changed.run();
        });
        Widgets.button(bar, "Add", () -> {
            int at = list.getSelectionIndex() + 1;
            rows.add(at, new Row(kinds.getText(), new HashMap<>()));
            refresh(at);
            changed.run();
        });
        Widgets.button(bar, "Remove", () -> {
            int at = list.getSelectionIndex();
            if (at >= 0) {
                rows.remove(at);
                refresh(Math.min(at, rows.size() - 1));
                changed.run();
            }
        });
        list.addListener(SWT.Selection, event -> refresh(list.getSelectionIndex()));
        Site.of(parent).on(Site.Change.PLUGINS, bar, () -> {
            Widgets.offer(kinds, ids());
            refresh(list.getSelectionIndex());
        });
    }

    private List<String> ids() {
        return operations.all().stream().map(Operation::id).toList();
    }

    private Optional<Operation> installed(Row row) {
        return operations.all().stream()
                .filter(each -> each.id().equals(row.id))
                .findFirst();
    }

    private void refresh(int chosen) {
        list.removeAll();
        for (Row row : rows) {
            list.add(
                    (list.getItemCount() + 1) + ". " + row.id + (installed(row).isPresent() ? "" : " (not installed)"));
        }
        list.select(chosen);
        Optional<Operation> shown = chosen < 0 ? Optional.empty() : installed(rows.get(chosen));
        form.show(
                shown.map(each -> List.of(new Form.Group(each.help(), "" + chosen, each.parameters())))
                        .orElse(List.of()),
                field ->
                        rows.get(chosen).settings.getOrDefault(field.parameter().key(), ""));
    }

    /** Returns the steps as the command line writes them. */
    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (Row row : rows) {
            texts.add(row.id
                    + row.settings.entrySet().stream()
                            .filter(each -> !each.getValue().isBlank())
                            .map(each -> " " + each.getKey() + "=" + each.getValue())
                            .collect(Collectors.joining()));
        }
        return texts;
    }
}
