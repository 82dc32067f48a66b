package org.hornbench.instrument;

import java.util.List;
import java.util.Optional;
import org.hornbench.core.guide.Guide;
import org.hornbench.horn.field.Range;

/** Whoever, or whatever, changes the set-up between readings. */
public interface Fixture {
    void arrange(Setup setup);

    /** A part of the set-up. */
    sealed interface Setup {}

    /** States where the source stands; empty for the far field. Nobody need act on it. */
    record Distance(Optional<Range> range) implements Setup {}

    /** States the reflectometer, with its probes' distances from the load. Nobody need act on it. */
    record Section(Guide guide, List<Double> distancesM) implements Setup {}

    /** The one probe, on channel 1, goes to a position counted from 1. */
    record Probe(int position) implements Setup {}

    /** So much guide goes before the load. */
    record Spacer(double lengthM) implements Setup {}

    /** The guide ends in a plate, named short, or in the horn under a cap of another name. */
    record Termination(String name) implements Setup {}
}
