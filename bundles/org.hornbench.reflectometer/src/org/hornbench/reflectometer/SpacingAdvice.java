package org.hornbench.reflectometer;

import org.hornbench.core.guide.Guide;

/**
 * The best equal spacing of probes for a band. It spreads them evenly over one period of the standing wave at the
 * band's middle: λg/8 for four, as the report finds.
 *
 * @param narrowest the spacing in guide wavelengths at the bottom of the band
 * @param widest the same at its top
 */
public record SpacingAdvice(int probes, double spacingM, double narrowest, double widest) {
    public static SpacingAdvice of(Guide guide, double startHz, double stopHz, int probes) {
        double low = guide.phaseConstant(Math.min(startHz, stopHz));
        double high = guide.phaseConstant(Math.max(startHz, stopHz));
        double spacing = 2 * Math.PI / (probes * (low + high));
        return new SpacingAdvice(probes, spacing, spacing * low / (2 * Math.PI), spacing * high / (2 * Math.PI));
    }

    /** Returns whether the band is within the three to one in guide wavelength that the report allows one spacing. */
    public boolean coversTheBand() {
        return widest <= 3 * narrowest;
    }
}
