package org.hornbench.ui.kit;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Pages under tabs. */
public final class Tabs {
    private final CTabFolder folder;

    public Tabs(Composite parent) {
        folder = Widgets.fill(new CTabFolder(parent, SWT.FLAT));
        FlatTabs.apply(folder, false);
    }

    /** Adds a page, and returns the panel to fill. */
    public Composite add(String title) {
        var item = new CTabItem(folder, SWT.NONE);
        Composite panel = Widgets.panel(folder, 1, 2);
        item.setText(title);
        item.setControl(panel);
        if (folder.getItemCount() == 1) {
            folder.setSelection(0);
        }
        return panel;
    }

    public String selected() {
        return folder.getSelection().getText();
    }

    public void select(String title) {
        Arrays.stream(folder.getItems())
                .filter(item -> item.getText().equals(title))
                .forEach(folder::setSelection);
    }

    public void onSelection(Runnable action) {
        folder.addListener(SWT.Selection, event -> action.run());
    }

    /** Selects each page that a control lies on, as a click on its tab would. */
    public static void reveal(Control control) {
        if (control.getParent() instanceof CTabFolder holder) {
            for (CTabItem item : holder.getItems()) {
                if (item.getControl() == control && holder.getSelection() != item) {
                    holder.setSelection(item);
                    var event = new Event();
                    event.item = item;
                    holder.notifyListeners(SWT.Selection, event);
                }
            }
        }
        if (!(control instanceof Shell)) {
            reveal(control.getParent());
        }
    }
}
