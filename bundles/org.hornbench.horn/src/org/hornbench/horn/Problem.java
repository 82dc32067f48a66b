package org.hornbench.horn;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.InputException;
import org.hornbench.core.guide.GuideMode;
import org.hornbench.core.guide.Metal;
import org.hornbench.core.parameter.Values;
import org.hornbench.core.units.Dimension;

/**
 * What a solver is asked.
 *
 * @param settings values for the solver's own parameters
 * @param threads the most threads to use; results must not depend on it
 */
public record Problem(Geometry geometry, Metal metal, List<Double> frequenciesHz, Values settings, int threads) {
    /** The key of an error that lies in the frequencies. */
    public static final String FREQUENCY_KEY = "frequency";

    /** Refuses, with an {@link InputException}, frequencies that the feed does not carry. */
    public Problem {
        frequenciesHz = List.copyOf(frequenciesHz);
        if (threads < 1) {
            throw new IllegalArgumentException("At least one thread is needed; got " + threads);
        }
        if (frequenciesHz.isEmpty()) {
            throw new InputException("No frequency is given.", "Give one, such as 3.8GHz.").about(FREQUENCY_KEY);
        }
        double lowest = Collections.min(frequenciesHz);
        Optional<GuideMode> closed = geometry.feedMode().filter(mode -> !(lowest > mode.cutoffHz() * (1 + 1e-9)));
        if (closed.isPresent()) {
            GuideMode feed = closed.get();
            throw new InputException(
                            Dimension.FREQUENCY.format(lowest) + " is below the feed guide's " + feed.name()
                                    + " cut-off of " + Dimension.FREQUENCY.format(feed.cutoffHz(), 5) + ".",
                            "Raise the frequency or widen the feed.")
                    .about(FREQUENCY_KEY);
        }
    }
}
