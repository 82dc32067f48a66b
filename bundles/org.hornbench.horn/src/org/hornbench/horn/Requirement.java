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
            .optional()),
    CROSS_POLAR(QuantityParameter.of(
                    "cross_polar", Dimension.LEVEL, -200, 0, "The highest cross-polar level, against the peak.")
            .optional()),
    LENGTH(Flare.size("length", "The longest that the horn may be, from z = 0.").optional()),
    TOOTH(Flare.size("thinnest_tooth", "The thinnest tooth that can be made, along the axis.")
            .optional()),
    SLOT(Flare.size("narrowest_slot", "The narrowest slot that can be cut, along the axis.")
            .optional());

    private final QuantityParameter parameter;

    Requirement(QuantityParameter parameter) {
        this.parameter = parameter;
    }

    private static QuantityParameter angle(String key, double degrees, String help) {
        return QuantityParameter.of(key, Dimension.ANGLE, 0, Math.PI, help).withDefault(Math.toRadians(degrees));
    }

    public String label() {
        return switch (this) {
            case HPBW, HPBW_TOLERANCE -> "Beamwidth";
            case SYMMETRY -> "E- less H-plane width";
            case SIDELOBE -> "Side lobe";
            case KNEE_EFFICIENCY -> "Efficiency at the knee";
            case VSWR -> "VSWR";
            case AXIAL_RATIO -> "Axial ratio";
            case CROSS_POLAR -> "Cross-polar peak";
            case LENGTH -> "Length";
            case TOOTH -> "Thinnest tooth";
            case SLOT -> "Narrowest slot";
        };
    }

    /** Returns a margin that counts as much as the others' do. Limits of size are kept to, and not weighed. */
    public double scale() {
        return switch (this) {
            case HPBW, HPBW_TOLERANCE, SYMMETRY -> Math.toRadians(0.5);
            case SIDELOBE, CROSS_POLAR -> 2;
            case KNEE_EFFICIENCY -> 0.005;
            case VSWR -> 0.04;
            case AXIAL_RATIO -> 0.5;
            case LENGTH, TOOTH, SLOT -> 0.01;
        };
    }

    /** Returns its declaration, from which file keys and forms derive. */
    public QuantityParameter parameter() {
        return parameter;
    }
}
