package org.hornbench.formats.internal.table;

import org.hornbench.core.units.Dimension;
import org.hornbench.core.units.Unit;

/** The unit of a frequency that states none. */
public final class FrequencyUnit {
    private FrequencyUnit() {}

    /** Returns the unit that puts the highest frequency where antennas are most often measured. */
    public static Unit bySize(double top) {
        return Dimension.FREQUENCY
                .unit(top >= 1e6 ? "Hz" : top > 1.2e5 ? "kHz" : top > 120 ? "MHz" : "GHz")
                .orElseThrow();
    }
}
