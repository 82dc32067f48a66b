package org.hornbench.ui.kit;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A conclusion or a problem that stands out: words beside a sign, on a tinted ground. */
final class PageBanner {
    private final Composite band;
    private final Label sign;
    private final Label words;
    private boolean good;

    PageBanner(Composite parent) {
        band = new Composite(parent, SWT.NONE);
        band.setLayout(GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 9)
                .spacing(9, 0)
                .create());
        sign = new Label(band, SWT.NONE);
        sign.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
        words = Widgets.wide(Widgets.label(band, ""));
        band.addPaintListener(event -> {
            event.gc.setBackground(colour());
            event.gc.fillRectangle(0, 0, 3, band.getSize().y);
        });
        Site.of(band).on(Site.Change.APPEARANCE, band, this::recolour);
    }

    Control control() {
        return band;
    }

    void show(boolean isGood, String text) {
        good = isGood;
        sign.setImage(Icons.get(good ? "good" : "warning"));
        words.setText(Widgets.plain(text));
        words.setFont(text.length() < 160 ? ChartFonts.bold(0) : null); // a paragraph in bold is hard to read
        recolour();
        band.layout(true);
    }

    private Color colour() {
        return good ? Theme.of(band).good() : Theme.of(band).bad();
    }

    private void recolour() {
        Theme theme = Theme.of(band);
        Stream.of(band, sign, words).forEach(control -> control.setBackground(theme.tint(colour())));
        words.setForeground(theme.ink());
        band.redraw();
    }
}
