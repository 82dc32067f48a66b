package org.hornbench.horn;

import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/** A limit that a design may set. The defaults are the targets of NASA CR-2133, sections I and II. */
public enum Requirement {
    HPBW(angle("hpbw", 25, "The wanted half-power beamwidth, averaged over φ.")),
    /** Not a limit of its own: it says how closely {@link #HPBW} must be met. */
    HPBW_TOLERANCE(angle("hpbw_tolerance", 1, "How far the beamwidth may lie from the wanted one.")),
    SYMMETRY(angle("symmetry", 1, "The largest difference between the E- and H-plane beamwidths.")),
    SIDELOBE(QuantityParameter.of("sidelobe", Dimension.LEVEL, -200, 0, "The highest side lobe, against the peak.")
            .withDefault(-30)),
    KNEE_EFFICIENCY(
            QuantityParameter.of("knee_efficiency", Dimension.FRACTION, 0, 1, "The lowest efficiency at the knee.")
                    .withDefault(0.97)),
    VSWR(QuantityParameter.of("vswr", Dimension.NUMBER, 1, 1000, "The highest VSWR.")
            .withDefault(1.1)),
    AXIAL_RATIO(QuantityParameter.of("axial_ratio", Dimension.LEVEL, 0, 99, "The highest axial ratio within the beam.")
            .optional());

    private final QuantityParameter parameter;

    Requirement(QuantityParameter parameter) {
        this.parameter = parameter;
    }

    private static QuantityParameter angle(String key, double degrees, String help) {
        return QuantityParameter.of(key, Dimension.ANGLE, 0, Math.PI, help).withDefault(Math.toRadians(degrees));
    }

    /** Returns its declaration, from which file keys and forms derive. */
    public QuantityParameter parameter() {
        return parameter;
    }
}
