package org.hornbench.ui.analysis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.hornbench.core.Text;
import org.hornbench.ui.kit.Widgets;

/** A named list whose items stand for values. It is hidden while there is nothing to choose. */
final class Choice {
    private final Composite row;
    private final Combo combo;
    private List<String> values = List.of();

    /** @param id by which tests find it */
    Choice(Composite parent, String name, String id, Consumer<String> chosen) {
        row = Widgets.bar(parent, name.isEmpty() ? 1 : 2);
        if (!name.isEmpty()) {
            Widgets.label(row, name).setLayoutData(new GridData());
        }
        combo = Widgets.wide(Widgets.choice(row, List.of(), () -> chosen.accept(value())));
        combo.setData(id);
        Widgets.reveal(row, false);
    }

    /** Gives the name a width, so that the lists of a column line up. */
    Choice aligned(int nameWidth) {
        ((GridData) row.getChildren()[0].getLayoutData()).widthHint = nameWidth;
        return this;
    }

    private String value() {
        return values.get(combo.getSelectionIndex());
    }

    /** Shows items by their values. A present value that is none of them is added, so that it can be seen and left. */
    void show(Map<String, String> items, String present) {
        Map<String, String> all = new LinkedHashMap<>(items);
        if (!present.isEmpty()) {
            all.putIfAbsent(present, present);
        }
        values = List.copyOf(all.keySet());
        Widgets.offer(combo, all.values().stream().map(Text::oneLine).toList());
        combo.select(Math.max(0, values.indexOf(present)));
        combo.setToolTipText(Widgets.plain(combo.getText()));
        Widgets.reveal(row, all.size() > 1);
    }
}
