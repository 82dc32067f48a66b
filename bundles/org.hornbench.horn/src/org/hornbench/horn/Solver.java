package org.hornbench.horn;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.hornbench.core.InputException;
import org.hornbench.core.Progress;
import org.hornbench.core.parameter.Parameter;
import org.hornbench.core.parameter.Values;

/** A method of predicting horns. A plug-in adds one by publishing this service. Any thread may call it. */
public interface Solver {
    /** Returns the name that design files and options use: lower case, with hyphens. */
    String id();

    /** Declares the settings. */
    List<Parameter<?>> parameters();

    /** Loads whatever libraries these settings need, so that a caller can leave that out of a timing. */
    default void load(Values settings) {
        // most solvers have none
    }

    /**
     * Returns one solution for each frequency, in order. The other frequencies change none by more than 1e-4 in S11.
     *
     * @throws InputException if the solver cannot represent the horn, or the problem will not fit in memory
     * @throws CancellationException if the progress was cancelled
     */
    List<Solution> solve(Problem problem, Progress progress);
}
