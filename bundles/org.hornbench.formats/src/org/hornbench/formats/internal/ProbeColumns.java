package org.hornbench.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Physics;
import org.hornbench.core.units.Dimension;
import org.hornbench.formats.internal.table.Heading;
import org.hornbench.formats.internal.table.NamedColumns;
import org.hornbench.reflectometer.Detector;

/**
 * The columns of one probe: a detector's reading, an attenuator's setting, or both.
 *
 * @param attenuation what was put in to bring the reading down to where it stands
 */
public record ProbeColumns(
        Optional<NamedColumns.Values> reading, boolean decibels, Optional<NamedColumns.Values> attenuation) {
    /** Finds p1, p2 and so on, which may be in dB, and att1, att2 and so on, which are. */
    public static List<ProbeColumns> find(NamedColumns headed) {
        List<ProbeColumns> probes = new ArrayList<>();
        for (int n = 1; ; n++) {
            Optional<NamedColumns.Values> reading = headed.values("(p|probe|power)_?" + n, Dimension.NUMBER);
            Optional<NamedColumns.Values> attenuation =
                    headed.values("(att|atten|attenuator|attenuation)_?" + n, Dimension.NUMBER);
            if (reading.isEmpty() && attenuation.isEmpty()) {
                return probes;
            }
            Heading heading =
                    reading.or(() -> attenuation).orElseThrow().column().heading();
            double prefix = heading.has("mw", "mv") ? 1e-3 : heading.has("uw", "µw", "μw", "uv", "µv", "μv") ? 1e-6 : 1;
            boolean decibels = heading.words().stream().anyMatch(word -> word.startsWith("db"));
            probes.add(new ProbeColumns(
                    reading.map(
                            values -> new NamedColumns.Values(values.table(), values.column(), decibels ? 1 : prefix)),
                    decibels,
                    attenuation));
        }
    }

    /** Returns whether this probe was read in a row. */

    /** Returns the detector's own output, as a linear number. */
    public double output(int row) {
        double value = reading.isPresent() ? reading.get().at(row) : 1;
        return decibels && reading.isPresent() ? Physics.powerRatio(value) : value;
    }

    /**
     * Returns |V|². The attenuator's part does not pass through the detector's law, which is the point of substitution.
     */
    public double power(int row, Detector detector) {
        double inserted = attenuation.isEmpty()
                ? 0
                : reading.isPresent()
                        ? attenuation.get().ifFilled(row).orElse(0)
                        : attenuation.get().at(row);
        return detector.power(output(row)) * (inserted == 0 ? 1 : Physics.powerRatio(inserted));
    }
}
