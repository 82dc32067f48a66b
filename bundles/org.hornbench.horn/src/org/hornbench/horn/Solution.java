package org.hornbench.horn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;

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

    /** Returns how the result was reached, and how far it can be trusted. */
    Diagnostics diagnostics();
}
