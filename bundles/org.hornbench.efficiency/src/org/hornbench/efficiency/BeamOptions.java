package org.hornbench.efficiency;

import java.util.List;
import org.hornbench.core.InputException;
import org.hornbench.core.units.Dimension;

/**
 * Choices for an analysis.
 *
 * @param conesRad half-angles about +z, above 0 and up to π, at which to give the efficiency
 * @param uncertainty whether to look for a noise floor and put bounds on each efficiency
 */
public record BeamOptions(List<Double> conesRad, boolean uncertainty) {
    public static final BeamOptions DEFAULTS = new BeamOptions(List.of(), false);

    public BeamOptions {
        conesRad = List.copyOf(conesRad);
        for (double cone : conesRad) {
            if (!(cone > 0 && cone <= Math.PI + 1e-12)) {
                throw new InputException(
                        "A cone of " + Dimension.ANGLE.format(cone) + " has no meaning.",
                        "Give half-angles above 0 and up to 180 degrees.");
            }
        }
    }

    public static BeamOptions ofCones(List<Double> conesRad) {
        return new BeamOptions(conesRad, false);
    }

    public BeamOptions withUncertainty() {
        return new BeamOptions(conesRad, true);
    }
}
