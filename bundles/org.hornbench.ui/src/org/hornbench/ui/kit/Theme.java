package org.hornbench.ui.kit;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.hornbench.report.figure.Series;

/** The colours of charts and messages, for a light or a dark window. */
public record Theme(boolean dark) {
    public static Theme of(Widget widget) {
        return new Theme(widget.getDisplay()
                        .getSystemColor(SWT.COLOR_WIDGET_BACKGROUND)
                        .getRGB()
                        .getHSB()[2]
                < 0.5);
    }

    public Color paper() {
        return colour(dark ? 0x242628 : 0xFFFFFF);
    }

    public Color ink() {
        return colour(dark ? 0xE6E6E6 : 0x1C1C1C);
    }

    public Color faint() {
        return colour(dark ? 0xA0A0A0 : 0x707070);
    }

    public Color grid() {
        return colour(dark ? 0x3C3F42 : 0xE2E2E2);
    }

    public Color bad() {
        return colour(dark ? 0xFF9A5C : 0xB84A00);
    }

    /** Returns the colour of links, and of what is selected. */
    public Color accent() {
        return colour(dark ? 0x7DBBFF : 0x1767B5);
    }

    /** Returns the colour of the lines that part the window's areas. */
    public Color rule() {
        return colour(dark ? 0x505356 : 0xCDCBC8);
    }

    public Color good() {
        return colour(dark ? 0x4FD1A8 : 0x007A58);
    }

    /** Returns the colour of a warning's text. */
    public Color warning() {
        return colour(dark ? 0xFFD166 : 0x8A5A00);
    }

    /** Returns the outline of metal. */
    public Color edge() {
        return colour(dark ? 0xC5CDD6 : 0x39424D);
    }

    /** Returns a pale ground for text of a colour, as behind a banner. */
    public Color tint(Color colour) {
        Color paper = paper();
        double share = dark ? 0.14 : 0.09;
        return new Color(
                (int) (paper.getRed() + share * (colour.getRed() - paper.getRed())),
                (int) (paper.getGreen() + share * (colour.getGreen() - paper.getGreen())),
                (int) (paper.getBlue() + share * (colour.getBlue() - paper.getBlue())));
    }

    /** Returns a series' colour, lightened on a dark ground. A stale one is grey. */
    public Color of(Series series, boolean stale) {
        int rgb = series.rgb();
        if (series.style() == Series.Style.FILLED && series.colour() == Series.NEUTRAL) {
            return stale ? grid() : colour(dark ? 0x66717E : rgb);
        } else if (series.style() == Series.Style.GUIDE) {
            return colour(dark ? 0x585B5E : 0xC4C4C4);
        } else if (stale) {
            return colour(dark ? 0x686868 : 0xB8B8B8);
        } else if (!dark || series.style() == Series.Style.AREA) {
            return colour(rgb);
        } else if (series.style() == Series.Style.LIMIT) {
            return colour(0xFF6B81);
        } else if (series.style() == Series.Style.REFERENCE) {
            return faint();
        }
        // A shade that is darker on paper would be lost on a dark ground, so there it is much paler.
        int plain = series.withVariant(0).rgb();
        int pale = plain + (~plain >> 1 & 0x7F7F7F);
        return rgb == 0 ? ink() : colour(rgb < plain ? pale + (~pale >> 1 & 0x7F7F7F) : rgb + (~rgb >> 2 & 0x3F3F3F));
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
