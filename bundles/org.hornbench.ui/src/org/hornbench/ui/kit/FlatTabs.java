package org.hornbench.ui.kit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws tabs flat, in the colours of the moment, so that they follow a change of theme. */
public final class FlatTabs extends CTabFolderRenderer {
    private static final int PADDING = 4;
    private static final int STACK_TAB_HEIGHT = 26;
    private static final int TEXT_FLAGS = SWT.DRAW_TRANSPARENT | SWT.DRAW_MNEMONIC;

    private final boolean framed;

    private FlatTabs(CTabFolder folder, boolean framed) {
        super(folder);
        this.framed = framed;
    }

    /**
     * Gives a folder this look, unless it has it.
     *
     * @param framed whether it is a stack of editors or views, and not the pages of one
     */
    public static void apply(CTabFolder folder, boolean framed) {
        if (!(folder.getRenderer() instanceof FlatTabs)) {
            folder.setRenderer(new FlatTabs(folder, framed));
            if (framed) { // so that stacks with and without buttons line up
                folder.setTabHeight(Math.max(STACK_TAB_HEIGHT, folder.getTabHeight()));
            }
        }
    }

    @Override
    @NonNullByDefault({})
    protected Rectangle computeTrim(int part, int state, int x, int y, int width, int height) {
        Rectangle trim = super.computeTrim(part, state, x, y, width, height);
        int padding = part < 0 ? 0 : framed ? PADDING / 2 : PADDING;
        return new Rectangle(trim.x - padding, trim.y, trim.width + 2 * padding, trim.height);
    }

    @Override
    @NonNullByDefault({})
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        Theme theme = Theme.of(parent);
        Point size = parent.getSize();
        int bottom = parent.getTabHeight() + 1;
        gc.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        gc.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
        if (part == PART_BODY) {
            gc.fillRectangle(0, bottom, size.x, size.y - bottom);
        } else if (part == PART_HEADER) {
            gc.fillRectangle(0, 0, size.x, bottom + 2);
            gc.setForeground(theme.rule());
            gc.drawLine(0, bottom, size.x, bottom);
            if (framed) {
                gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
            }
        } else if (part >= 0 && part < parent.getItemCount()) {
            if (parent.getItem(part).isShowing() && (state & SWT.FOREGROUND) != 0) {
                drawTab(parent.getItem(part), state, bounds, gc);
            }
        } else {
            gc.setForeground(theme.faint());
            super.draw(part, state, bounds, gc);
        }
    }

    private void drawTab(CTabItem item, int state, Rectangle bounds, GC gc) {
        Theme theme = Theme.of(parent);
        boolean selected = item == parent.getSelection();
        boolean hot = (state & SWT.HOT) != 0;
        if (selected && framed) {
            gc.setBackground(theme.paper());
            gc.fillRectangle(bounds.x, 1, bounds.width, parent.getTabHeight());
        }
        if (selected || hot) {
            gc.setBackground(selected ? theme.accent() : theme.rule());
            gc.fillRectangle(bounds.x, parent.getTabHeight(), bounds.width, 2);
        }
        int margin = -computeTrim(parent.indexOf(item), SWT.NONE, 0, 0, 0, 0).x;
        int left = bounds.x + margin;
        int right = bounds.x + bounds.width - margin;
        int middle = bounds.y + bounds.height / 2;
        gc.setForeground(selected || hot ? theme.ink() : theme.faint());
        if (item.getShowClose() && (selected || parent.getUnselectedCloseVisible())) {
            right -= computeSize(PART_CLOSE_BUTTON, SWT.NONE, gc, SWT.DEFAULT, SWT.DEFAULT).x;
            if (selected || hot) {
                gc.drawLine(right + 5, middle - 3, right + 12, middle + 4);
                gc.drawLine(right + 5, middle + 4, right + 12, middle - 3);
            }
        }
        if (item.getImage() != null) {
            Rectangle icon = item.getImage().getBounds();
            gc.drawImage(item.getImage(), left, middle - icon.height / 2);
            left += icon.width + 4;
        }
        gc.setFont(item.getFont());
        String text = item.getText();
        for (int kept = text.length() - 1; kept > 0 && gc.textExtent(text, TEXT_FLAGS).x > right - left; kept--) {
            text = item.getText().substring(0, kept) + "…";
        }
        Point extent = gc.textExtent(text, TEXT_FLAGS);
        gc.drawText(text, left, middle - extent.y / 2, TEXT_FLAGS);
        if (selected && parent.isFocusControl()) {
            gc.drawFocus(left - 2, middle - extent.y / 2, extent.x + 4, extent.y);
        }
    }
}
