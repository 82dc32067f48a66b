package org.hornbench.ui.reflectometer.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.hornbench.ui.kit.Background;
import org.hornbench.ui.kit.Widgets;

/** A dialog whose result follows its fields, and which is accepted only while it has one. */
abstract class FormDialog extends Dialog {
    private final String title;
    private final String acceptLabel;

    FormDialog(Shell parent, String title, String acceptLabel) {
        super(parent);
        this.title = title;
        this.acceptLabel = acceptLabel;
        setBlockOnOpen(false);
    }

    /** Makes the widgets, in a panel of one column. */
    abstract void fill(Composite panel);

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(title);
        Composite panel = Widgets.panel(Objects.requireNonNull(parent), 1, 10);
        fill(panel);
        Background.post(panel.getDisplay(), () -> {
            if (!panel.isDisposed()) {
                panel.setFocus();
            }
        });
        return panel;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, acceptLabel, true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, "Close", false);
    }

    void allow(boolean acceptable) {
        Optional.ofNullable(getButton(IDialogConstants.OK_ID)).ifPresent(button -> button.setEnabled(acceptable));
    }

    /** Returns a panel of a fixed height, for a form. */
    static Composite strip(Composite panel, int rows) {
        Composite strip = Widgets.bar(panel, 1);
        ((GridData) strip.getLayoutData()).heightHint = 16 + 31 * rows;
        return strip;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Point getInitialSize() {
        return new Point(640, 430);
    }
}
