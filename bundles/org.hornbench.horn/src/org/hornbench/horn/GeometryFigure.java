package org.hornbench.horn;

import java.util.OptionalDouble;
import org.hornbench.core.TimeLimited;

/**
 * A figure that needs no solver, such as a size or a mass. It is published as a {@link FigureOfMerit}. A search never
 * breaks a requirement on it, and gains nothing by a wider margin.
 */
public interface GeometryFigure extends FigureOfMerit {
    /** Returns its value in SI units, or nothing if the horn has no such part. A requirement then does not apply. */
    @TimeLimited
    OptionalDouble ofGeometry(Geometry geometry);

    @Override
    default OptionalDouble value(Performance performance) {
        return ofGeometry(performance.geometry());
    }
}
