package org.hornbench.ui.design.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.hornbench.horn.Design;
import org.hornbench.study.Prediction;
import org.hornbench.study.Simulation;

/**
 * What the tabs show.
 *
 * @param chosen the prediction at the chosen frequency
 * @param pinned an earlier result to compare against
 * @param estimate whether a more accurate solver is to give the verdict
 */
record Result(Simulation simulation, Prediction chosen, Optional<Simulation> pinned, boolean estimate) {
    Design design() {
        return simulation.design();
    }

    /** Returns the pinned prediction nearest in frequency. */
    Optional<Prediction> pinnedPrediction() {
        return pinned.map(old -> Collections.min(
                old.predictions(),
                Comparator.comparingDouble(each -> Math.abs(each.frequencyHz() - chosen.frequencyHz()))));
    }
}
