package org.hornbench.ui.design.internal;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hornbench.ui.kit.Theme;
import org.hornbench.ui.kit.Widgets;

/** A picture over a title, which opens something when any of it is clicked. */
final class Card {
    static final int PICTURE_WIDTH = 164;
    static final int PICTURE_HEIGHT = 92;

    private final Label picture;

    Card(Composite parent, String title, String tip, Runnable action) {
        var card = new Composite(parent, SWT.NONE);
        var layout = new GridLayout();
        layout.marginWidth = 8;
        layout.marginHeight = 6;
        layout.verticalSpacing = 2;
        card.setLayout(layout);
        card.setBackgroundMode(SWT.INHERIT_FORCE);
        picture = new Label(card, SWT.CENTER);
        picture.setLayoutData(new GridData(PICTURE_WIDTH, PICTURE_HEIGHT));
        Link link = Widgets.link(card, title, action);
        link.setLayoutData(new GridData(
                PICTURE_WIDTH,
                Math.max(
                        2 * link.computeSize(SWT.DEFAULT, SWT.DEFAULT).y - 4,
                        link.computeSize(PICTURE_WIDTH, SWT.DEFAULT).y)));
        Widgets.themed(card, theme -> card.setBackground(theme.paper()));
        card.addListener(SWT.Paint, event -> {
            event.gc.setForeground(Theme.of(card).rule());
            event.gc.drawRectangle(0, 0, card.getSize().x - 1, card.getSize().y - 1);
        });
        for (Control part : List.of(card, picture)) {
            part.setToolTipText(Widgets.plain(tip));
            part.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            part.addListener(SWT.MouseUp, event -> {
                if (event.button == 1) {
                    Widgets.attempt(card, action);
                }
            });
        }
    }

    void show(ImageData data) {
        var image = new Image(picture.getDisplay(), data);
        picture.addDisposeListener(event -> image.dispose());
        picture.setImage(image);
    }
}
