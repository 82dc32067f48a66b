package org.hornbench.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/** Keeps the settings at the left of an editor at one width, so that the results take up any change of its size. */
public final class SidePanel {
    private static final double MOST_SHARE = 0.55;

    private final SashForm sash;
    private int wanted;
    /** The sash's width when the panel was last placed, and the panel's own. */
    private int whole;

    private int placed;

    private SidePanel(SashForm sash, int wanted) {
        this.sash = sash;
        this.wanted = wanted;
    }

    /**
     * Takes charge of a sash of two parts. The width to which the user drags the first is remembered.
     *
     * @param lines the usual width, in heights of a line of text
     */
    public static void hold(SashForm sash, String key, int lines) {
        Site site = Site.of(sash);
        var gc = new GC(sash);
        int usual = lines * gc.getFontMetrics().getHeight();
        gc.dispose();
        String setting = Widgets.LAYOUT + key + ".width";
        String kept = site.settings().get(setting);
        var panel = new SidePanel(sash, kept.matches("[1-9]\\d{1,3}") ? Integer.parseInt(kept) : usual);
        sash.addListener(SWT.Resize, event -> panel.place());
        site.on(Site.Change.LAYOUT, sash, () -> {
            panel.wanted = usual;
            panel.place();
        });
        Control first = sash.getChildren()[0];
        first.addListener(SWT.Resize, event -> {
            int width = first.getSize().x;
            if (panel.whole > 0 && sash.getSize().x == panel.whole && Math.abs(width - panel.placed) > 2) {
                panel.wanted = width;
                panel.placed = width;
                site.settings().set(setting, Integer.toString(width));
            }
        });
        panel.place();
    }

    private void place() {
        int room = sash.getSize().x - sash.getSashWidth();
        if (room > 2) {
            whole = sash.getSize().x;
            placed = Math.min(wanted, (int) (MOST_SHARE * room));
            sash.setWeights(placed, room - placed);
        }
    }
}
