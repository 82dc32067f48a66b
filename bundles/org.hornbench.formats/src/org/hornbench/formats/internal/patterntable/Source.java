package org.hornbench.formats.internal.patterntable;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Some rows of one column of values, and what they are.
 *
 * @param name what tells these rows from the others of their pattern, should they prove to be a pattern of their own
 * @param unsure whether the component is one of a pair, and θ or φ only by presumption
 */
record Source(
        ValueColumn quantity,
        Optional<PatternLabel.Part> part,
        OptionalDouble phiRad,
        PatternLabel.Plane plane,
        OptionalDouble thetaRad,
        String name,
        boolean unsure,
        BitSet rows) {
    Source withRows(BitSet others) {
        return new Source(quantity, part, phiRad, plane, thetaRad, name, unsure, others);
    }

    Source withoutPlane() {
        return new Source(
                quantity, part, OptionalDouble.empty(), PatternLabel.Plane.BY_NUMBER, thetaRad, name, unsure, rows);
    }
}
