package org.hornbench.study;

import java.util.OptionalDouble;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.Requirement;

/** The figures that studies follow from one design to the next. */
public enum Measure {
    VSWR("vswr", "VSWR", Dimension.NUMBER, Requirement.VSWR),
    DIRECTIVITY(BeamFigure.DIRECTIVITY, Requirement.AXIAL_RATIO),
    HPBW_E(BeamFigure.HPBW_E, Requirement.HPBW),
    HPBW_H(BeamFigure.HPBW_H, Requirement.HPBW),
    SIDELOBE(BeamFigure.SIDELOBE, Requirement.SIDELOBE),
    CROSS_POLAR(BeamFigure.CROSS_POLAR, Requirement.CROSS_POLAR),
    KNEE_EFFICIENCY(BeamFigure.KNEE_EFFICIENCY, Requirement.KNEE_EFFICIENCY),
    AXIAL_RATIO(BeamFigure.AXIAL_RATIO, Requirement.AXIAL_RATIO);

    private final String key;
    private final String label;
    private final Dimension dimension;
    private final double scale;

    Measure(String key, String label, Dimension dimension, Requirement alike) {
        this.key = key;
        this.label = label;
        this.dimension = dimension;
        scale = alike.scale();
    }

    Measure(BeamFigure figure, Requirement alike) {
        this(figure.key(), figure.label(), figure.dimension(), alike);
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Returns a change that matters. */
    public double scale() {
        return scale;
    }

    public OptionalDouble of(Prediction prediction) {
        return this == VSWR ? prediction.solution().reflection().vswr() : prediction.figure(BeamFigure.valueOf(name()));
    }
}
