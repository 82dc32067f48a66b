package org.hornbench.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** A panel whose owner places what it holds. It scrolls, with a bar that can be seen, when that is too tall. */
final class ScrollingPanel {
    private static final int WHEEL_PIXELS = 40;

    /** GTK tells the width of a scroll bar only once it is on show. */
    private static final int BAR_WIDTH = 16;

    private final ScrolledComposite scroller;
    private final Composite content;
    private final Arrangement arrangement;
    private boolean arranging;

    /** Sets out a panel's controls. */
    @FunctionalInterface
    interface Arrangement {
        /** Returns the height that the controls take in a window of a size, and places them if asked to. */
        int arrange(int width, int height, boolean place);
    }

    ScrollingPanel(Composite parent, Arrangement arrangement) {
        this.arrangement = arrangement;
        scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setScrollbarsMode(SWT.NONE);
        scroller.getVerticalBar().setIncrement(WHEEL_PIXELS);
        content = new Composite(scroller, SWT.NONE);
        content.setBackgroundMode(SWT.INHERIT_DEFAULT);
        scroller.setContent(content);
        scroller.addListener(SWT.Resize, event -> arrange());
    }

    Composite content() {
        return content;
    }

    void setBackground(Color colour) {
        scroller.setBackground(colour);
        content.setBackground(colour);
    }

    void arrange() {
        Point size = scroller.getSize();
        // GTK complains of a scroll bar that has no room, as while the window is being built.
        if (arranging || size.x < 60 || size.y < 60) {
            return;
        }
        arranging = true;
        boolean scrolls = arrangement.arrange(size.x, size.y, false) > size.y;
        int width = size.x - (scrolls ? BAR_WIDTH : 0);
        int height = arrangement.arrange(width, size.y, true);
        content.setSize(width, Math.max(height, scrolls ? size.y + 1 : size.y));
        scroller.getVerticalBar().setPageIncrement(size.y - WHEEL_PIXELS);
        arranging = false;
    }
}
