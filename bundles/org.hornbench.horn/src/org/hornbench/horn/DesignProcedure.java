package org.hornbench.horn;

import org.hornbench.core.InputException;
import org.hornbench.core.TimeLimited;
import org.hornbench.core.parameter.Values;

/** A horn type that can be designed from a wish. It is published as a {@link HornType}. */
public interface DesignProcedure extends HornType {
    /**
     * Completes the dimensions for about the wished beamwidth. The caller trims by asking for a wider or narrower one.
     *
     * @param given dimensions that the user has fixed, which stay
     * @throws InputException that names the limit, if no horn of this type comes near
     */
    @TimeLimited
    Values propose(Wish wish, Values given);
}
