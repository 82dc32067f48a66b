package org.hornbench.radiometer;

import org.hornbench.core.parameter.QuantityParameter;
import org.hornbench.core.units.Dimension;

/** A quantity that a budget rests on, with the section and key by which a file gives it. */
public enum Input {
    EFFICIENCY(
            "antenna",
            "efficiency",
            Dimension.FRACTION,
            0.01,
            1,
            Term.GROUND,
            "The share of the pattern that lies on the target."),
    SKY_SHARE(
            "antenna",
            "sky_share",
            Dimension.FRACTION,
            0,
            1,
            Term.SKY,
            "The share of the pattern that lies on the sky."),
    CROSS_SHARE(
            "antenna",
            "cross_share",
            Dimension.FRACTION,
            0,
            1,
            Term.CROSS_POLAR,
            "The share that lies on the target but is cross-polar."),
    VSWR("antenna", "vswr", Dimension.NUMBER, 1, 100, Term.MISMATCH, "The horn's VSWR."),
    WALL_LOSS("antenna", "wall_loss", Dimension.LEVEL, 0, 10, Term.WALL_LOSS, "The horn's one-way heat loss."),
    WALL_TEMPERATURE(
            "antenna",
            "temperature",
            Dimension.TEMPERATURE,
            0,
            1000,
            Term.WALL_LOSS,
            "The horn's physical temperature."),
    RADOME_LOSS(
            "radome",
            "loss",
            Dimension.LEVEL,
            0,
            10,
            Term.RADOME,
            "The one-way heat loss of the radome, apart from any film."),
    RADOME_WATER("radome", "water", Dimension.LENGTH, 0, 1e-3, Term.RADOME, "The thickness of a film of water on it."),
    RADOME_TEMPERATURE(
            "radome", "temperature", Dimension.TEMPERATURE, 0, 1000, Term.RADOME, "The radome's physical temperature."),
    FRONT_END(
            "receiver",
            "temperature",
            Dimension.TEMPERATURE,
            0,
            1e4,
            Term.MISMATCH,
            "The noise that the front end sends toward the horn."),
    GROUND(
            "scene",
            "ground",
            Dimension.TEMPERATURE,
            0,
            1000,
            Term.GROUND,
            "The brightness of the ground around the target."),
    SKY("scene", "sky", Dimension.TEMPERATURE, 0, 1000, Term.SKY, "The brightness of the sky."),
    CROSS_EXCESS(
            "scene",
            "cross_excess",
            Dimension.TEMPERATURE,
            -1000,
            1000,
            Term.CROSS_POLAR,
            "How much brighter the target is in the other polarisation."),
    POINTING("scene", "pointing", Dimension.ANGLE, 0, Math.PI, Term.SKY, "The beam's angle from straight down.");

    private final String section;
    private final QuantityParameter parameter;
    private final Term term;

    Input(String section, String key, Dimension dimension, double min, double max, Term term, String help) {
        this.section = section;
        this.parameter = QuantityParameter.of(key, dimension, min, max, help);
        this.term = term;
    }

    public String section() {
        return section;
    }

    public QuantityParameter parameter() {
        return parameter;
    }

    /** Returns the term under which its uncertainty is counted. */
    public Term term() {
        return term;
    }

    /** Returns its name in words. */
    public String label() {
        return switch (this) {
            case EFFICIENCY -> "Share on the target";
            case SKY_SHARE -> "Share on the sky";
            case CROSS_SHARE -> "Cross-polar share";
            case VSWR -> "VSWR";
            case WALL_LOSS -> "Wall loss";
            case WALL_TEMPERATURE -> "Horn temperature";
            case RADOME_LOSS -> "Radome loss";
            case RADOME_WATER -> "Water film";
            case RADOME_TEMPERATURE -> "Radome temperature";
            case FRONT_END -> "Front-end noise";
            case GROUND -> "Ground brightness";
            case SKY -> "Sky brightness";
            case CROSS_EXCESS -> "Cross-polar excess";
            case POINTING -> "Angle from nadir";
        };
    }

    /** Returns its name as section.key. */
    public String path() {
        return section + "." + parameter.key();
    }
}
