package org.hornbench.formats.internal.patterntable;

import java.util.function.Consumer;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;

/**
 * The samples of one pattern, at the angles that the file gives.
 *
 * @param unsure whether the two components, which are named θ and φ, may as well be x and y
 */
record FieldSamples(PatternInfo info, boolean unsure, Consumer<Sink> source) {
    /** Takes samples. */
    @FunctionalInterface
    interface Sink {
        /** @param field the real and imaginary parts of the two components; the array is used again */
        void add(int row, double polarRad, double aroundRad, double[] field);
    }

    void forEach(Sink sink) {
        source.accept(sink);
    }

    FieldSamples as(Components components, Phase phase) {
        return new FieldSamples(info.withComponents(components, phase), false, source);
    }

    static double power(double[] field) {
        return field[0] * field[0] + field[1] * field[1] + field[2] * field[2] + field[3] * field[3];
    }
}
