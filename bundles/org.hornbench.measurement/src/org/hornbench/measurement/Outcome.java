package org.hornbench.measurement;

import java.util.List;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.efficiency.processing.Step;
import org.hornbench.reflectometer.Bench;
import org.hornbench.reflectometer.Observation;

/** What a finished recording gives. */
public sealed interface Outcome {
    /**
     * Patterns, one for each frequency.
     *
     * @param recorded calibrated and merged, against the level on boresight
     * @param steps the processing that the plan asks for
     */
    record Patterns(List<Pattern> recorded, List<Step> steps, List<String> warnings) implements Outcome {}

    /**
     * A reflectometer's readings.
     *
     * @param closed whether they are of a capped horn and a shorted guide
     */
    record Readings(Bench bench, List<Observation> observations, boolean closed, List<String> warnings)
            implements Outcome {}

    /** An analyser's S11. */
    record Sweep(ReflectionSweep sweep, List<String> warnings) implements Outcome {
        public Sweep(ReflectionSweep sweep) {
            this(sweep, List.of());
        }
    }
}
