package org.hornbench.horn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Progress;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.field.FieldMap;
import org.hornbench.horn.field.Radiator;
import org.hornbench.horn.field.Ray;

/** What a solver found at one frequency. It is immutable, and small enough to keep for a long sweep. */
public interface Solution {
    /** Returns S11 of the feed mode at z = 0. */
    Reflection reflection();

    /**
     * Computes the far field, afresh on each call, for a feed polarised along x. Its phase refers to the centre of the
     * aperture, and its square is the realised gain of the horn with perfect walls. It is empty if nothing radiates.
     */
    Optional<Pattern> farField();

    /** Returns the one-way heat loss in the walls, reflection apart, if the solver gives it. */
    OptionalDouble ohmicLossDb();

    /** Returns the propagating modes in the aperture, if the solver works with modes. */
    default List<ModeAmplitude> apertureModes() {
        return List.of();
    }

    /** Returns the sources of the field at a finite distance, if the solver has them. */
    default Optional<Radiator> radiator() {
        return Optional.empty();
    }

    /** Returns E_x in the aperture against the distance from the axis, in the plane φ from 0 to π/2, if it is known. */
    default Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return Optional.empty();
    }

    /** Computes a map of the field in and round the horn, if the solver knows the field there. */
    default Optional<FieldMap> fieldMap(Progress progress) {
        return Optional.empty();
    }

    /** Returns the rays that light the aperture, if the solver works with rays. */
    default Optional<Ray.Tracer> rays() {
        return Optional.empty();
    }

    /** Returns the solver's own further results. */
    default List<Finding> findings() {
        return List.of();
    }

    /** Returns how the result was reached, and how far it can be trusted. */
    Diagnostics diagnostics();
}
