package org.hornbench.horn;

import java.util.Arrays;
import java.util.Optional;
import org.hornbench.core.parameter.QuantityParameter;

/**
 * The classic keys of a design's requirements, with the targets of NASA CR-2133, sections I and II, as defaults. The
 * list is closed: a new key comes from a {@link FigureOfMerit}.
 */
public enum Requirement {
    HPBW(StandardFigures.HPBW, Math.toRadians(25)),
    /** Not a limit of its own: it says how closely {@link #HPBW} must be met. */
    HPBW_TOLERANCE(StandardFigures.HPBW, Limit.toleranceParameter(StandardFigures.HPBW)),
    SYMMETRY(StandardFigures.SYMMETRY, Math.toRadians(1)),
    SIDELOBE(StandardFigures.SIDELOBE, -30),
    KNEE_EFFICIENCY(StandardFigures.KNEE_EFFICIENCY, 0.97),
    VSWR(StandardFigures.VSWR, 1.1),
    AXIAL_RATIO(StandardFigures.AXIAL_RATIO),
    CROSS_POLAR(StandardFigures.CROSS_POLAR),
    LENGTH(StandardFigures.LENGTH),
    TOOTH(StandardFigures.TOOTH),
    SLOT(StandardFigures.SLOT);

    private final FigureOfMerit figure;
    private final QuantityParameter parameter;

    Requirement(FigureOfMerit figure) {
        this(figure, Limit.valueParameter(figure));
    }

    Requirement(FigureOfMerit figure, double target) {
        this(figure, Limit.valueParameter(figure).withDefault(target));
    }

    Requirement(FigureOfMerit figure, QuantityParameter parameter) {
        this.figure = figure;
        this.parameter = parameter;
    }

    /** Returns the key of a figure, if it is one of these. */
    public static Optional<Requirement> of(FigureOfMerit figure) {
        return Arrays.stream(values())
                .filter(each -> each.figure.equals(figure))
                .findFirst();
    }

    /** Returns the figure that it limits. */
    public FigureOfMerit figure() {
        return figure;
    }

    public String label() {
        return figure.label();
    }

    /** Returns a margin that counts as much as the others' do. Limits of size are kept to, and not weighed. */
    public double scale() {
        return figure.scale();
    }

    /** Returns its declaration, from which file keys and forms derive. */
    public QuantityParameter parameter() {
        return parameter;
    }
}
