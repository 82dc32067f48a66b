package org.hornbench.report.internal.design;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.hornbench.efficiency.BeamAnalysis;
import org.hornbench.study.Prediction;

/** The analyses that a report's files and its page share, each made once. Any thread may ask. */
public final class Analyses {
    private final Map<Prediction, Optional<BeamAnalysis>> made = new IdentityHashMap<>();

    synchronized Optional<BeamAnalysis> of(Prediction prediction) {
        return made.computeIfAbsent(prediction, Prediction::analysis);
    }
}
