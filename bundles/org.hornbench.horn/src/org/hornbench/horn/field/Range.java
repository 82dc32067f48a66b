package org.hornbench.horn.field;

import java.util.Locale;
import java.util.OptionalDouble;
import org.hornbench.core.InputException;
import org.hornbench.core.Text;
import org.hornbench.core.units.Dimension;
import org.hornbench.horn.Geometry;

/**
 * Where a near-field pattern is taken: on a sphere about a pivot on the axis.
 *
 * @param behindM how far the pivot lies behind the aperture; empty for the apex
 */
public record Range(double distanceM, OptionalDouble behindM) {
    /** The key of an error that lies in the range or its pivot. */
    public static final String KEY = "range";

    public Range {
        if (!(distanceM > 0 && Double.isFinite(distanceM))) {
            throw new InputException("The range must be above zero.", "Give one such as 20in.").about(KEY);
        }
    }

    /**
     * Reads a pivot: aperture, apex, or a distance behind the aperture.
     *
     * @throws InputException if it is none of those
     */
    public static Range of(double distanceM, String pivot) {
        return new Range(
                distanceM,
                switch (pivot.strip().toLowerCase(Locale.ROOT)) {
                    case "aperture" -> OptionalDouble.of(0);
                    case "apex" -> OptionalDouble.empty();
                    default -> {
                        if (!pivot.matches("(?s).*\\d.*")) {
                            throw new InputException(
                                    Text.quote(pivot) + " is no pivot.",
                                    "Give aperture, apex, or a distance behind the aperture.");
                        }
                        yield OptionalDouble.of(Dimension.LENGTH.parse(pivot));
                    }
                });
    }

    /** Returns the pivot's distance behind a horn's aperture. */
    public double behindM(Geometry geometry) {
        return behindM.orElseGet(() -> geometry.apexDepthM(true)
                .orElseGet(() -> geometry.apexDepthM(false)
                        .orElseThrow(() -> new InputException(
                                        "This antenna has no flare, and so no apex.",
                                        "Turn it about the aperture, or give the pivot's distance behind that.")
                                .about(KEY))));
    }

    /** Returns words such as "508 mm from the apex". */
    public String describe() {
        String pivot = behindM.isEmpty()
                ? "the apex"
                : behindM.getAsDouble() == 0
                        ? "the aperture"
                        : "a pivot " + Dimension.LENGTH.format(behindM.getAsDouble(), 5) + " behind the aperture";
        return Dimension.LENGTH.format(distanceM, 5) + " from " + pivot;
    }
}
