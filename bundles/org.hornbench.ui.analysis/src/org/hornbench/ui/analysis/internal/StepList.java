package org.hornbench.ui.analysis.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.efficiency.processing.Operation;
import org.hornbench.ui.kit.Form;
import org.hornbench.ui.kit.Widgets;

/** The processing steps in order, with a form for the chosen one. */
final class StepList {
    private final List<Operation> operations = new ArrayList<>();
    private final List<Map<String, String>> settings = new ArrayList<>();
    private final org.eclipse.swt.widgets.List list;
    private final Form form;

    StepList(Composite parent, Runnable changed) {
        Widgets.heading(parent, "Processing steps");
        Composite bar = Widgets.bar(parent, 3);
        Combo kinds = Widgets.wide(
                Widgets.choice(bar, Operation.all().stream().map(Operation::id).toList(), () -> {}));
        kinds.setData("step");
        list = Widgets.wide(new org.eclipse.swt.widgets.List(parent, SWT.BORDER | SWT.V_SCROLL));
        ((GridData) list.getLayoutData()).heightHint = 90;
        form = new Form(parent, (field, text) -> {
            settings.get(list.getSelectionIndex()).put(field.parameter().key(), text);
            changed.run();
        });
        Widgets.button(bar, "Add", () -> {
            int at = list.getSelectionIndex() + 1;
            operations.add(at, Operation.all().get(kinds.getSelectionIndex()));
            settings.add(at, new HashMap<>());
            refresh(at);
            changed.run();
        });
        Widgets.button(bar, "Remove", () -> {
            int at = list.getSelectionIndex();
            if (at >= 0) {
                operations.remove(at);
                settings.remove(at);
                refresh(Math.min(at, operations.size() - 1));
                changed.run();
            }
        });
        list.addListener(SWT.Selection, event -> refresh(list.getSelectionIndex()));
    }

    private void refresh(int chosen) {
        list.setItems(IntStream.range(0, operations.size())
                .mapToObj(i -> (i + 1) + ". " + operations.get(i).id())
                .toArray(String[]::new));
        list.select(chosen);
        form.show(
                chosen < 0
                        ? List.of()
                        : List.of(new Form.Group(
                                operations.get(chosen).help(),
                                "" + chosen,
                                operations.get(chosen).parameters())),
                field -> settings.get(chosen).getOrDefault(field.parameter().key(), ""));
    }

    /** Returns the steps as the command line writes them. */
    List<String> texts() {
        return IntStream.range(0, operations.size())
                .mapToObj(i -> operations.get(i).id()
                        + settings.get(i).entrySet().stream()
                                .filter(each -> !each.getValue().isBlank())
                                .map(each -> " " + each.getKey() + "=" + each.getValue())
                                .collect(Collectors.joining()))
                .toList();
    }
}
