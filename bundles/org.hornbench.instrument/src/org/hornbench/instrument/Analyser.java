package org.hornbench.instrument;

import java.util.List;
import org.hornbench.core.network.Reflection;

/** A network analyser, with whatever calibration its user has put on it. */
public interface Analyser {
    /** Returns S11 at two or more evenly spaced frequencies. */
    List<Reflection> sweep(double startHz, double stopHz, int points);
}
