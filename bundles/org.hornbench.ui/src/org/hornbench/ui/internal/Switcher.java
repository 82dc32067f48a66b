package org.hornbench.ui.internal;

import jakarta.annotation.PostConstruct;
import java.net.URI;
import java.util.Arrays;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hornbench.ui.Widgets;

/** A button for each perspective. */
public final class Switcher {
    @PostConstruct
    void create(Composite parent, Desk desk) {
        var bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
        for (MPerspective perspective : desk.perspectives()) {
            new ToolItem(bar, SWT.SEPARATOR);
            var item = new ToolItem(bar, SWT.RADIO);
            Image icon = ImageDescriptor.createFromURI(URI.create(perspective.getIconURI()))
                    .createImage();
            item.addDisposeListener(event -> icon.dispose());
            item.setImage(icon);
            item.setText(perspective.getLabel());
            item.setToolTipText("Ctrl+" + bar.getItemCount() / 2);
            item.setData(perspective);
            item.addListener(SWT.Selection, event -> {
                if (item.getSelection()) {
                    desk.parts().switchPerspective(perspective);
                }
            });
        }
        Widgets.every(
                bar,
                200,
                () -> Arrays.stream(bar.getItems())
                        .filter(item ->
                                item.getData() != null && item.getSelection() != (item.getData() == desk.perspective()))
                        .forEach(item -> item.setSelection(!item.getSelection())));
    }
}
