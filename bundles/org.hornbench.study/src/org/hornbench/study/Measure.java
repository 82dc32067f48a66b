package org.hornbench.study;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hornbench.core.units.Dimension;
import org.hornbench.efficiency.Beam;
import org.hornbench.efficiency.BeamFigure;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.StandardFigures;

/**
 * The figures that every study follows from one design to the next. The list is closed: see {@link Trial#followedIn}
 * for all that a design's studies follow.
 */
public enum Measure {
    VSWR(StandardFigures.VSWR),
    DIRECTIVITY(StandardFigures.DIRECTIVITY),
    HPBW_E(StandardFigures.HPBW_E),
    HPBW_H(StandardFigures.HPBW_H),
    SIDELOBE(StandardFigures.SIDELOBE),
    CROSS_POLAR(StandardFigures.CROSS_POLAR),
    KNEE_EFFICIENCY(StandardFigures.KNEE_EFFICIENCY),
    AXIAL_RATIO(StandardFigures.AXIAL_RATIO);

    private final FigureOfMerit figure;

    Measure(FigureOfMerit figure) {
        this.figure = figure;
    }

    /** Returns their figures, in order. */
    public static List<FigureOfMerit> figures() {
        return Arrays.stream(values()).map(Measure::figure).toList();
    }

    public FigureOfMerit figure() {
        return figure;
    }

    public String key() {
        return figure.resultKey();
    }

    public String label() {
        return figure.label();
    }

    public Dimension dimension() {
        return figure.dimension();
    }

    /** Returns a change that matters. */
    public double scale() {
        return figure.scale();
    }

    public OptionalDouble of(Prediction prediction) {
        // Not from the verdict, which holds no values where a program has put the prediction together itself.
        return switch (this) {
            case VSWR -> prediction.solution().reflection().vswr();
            case KNEE_EFFICIENCY ->
                prediction.beam().map(Beam::worseKneeEfficiency).orElse(OptionalDouble.empty());
            default -> prediction.figure(BeamFigure.valueOf(name()));
        };
    }
}
