package org.hornbench.instrument;

/** A step attenuator between the source and the measurement. */
public interface Attenuator {
    /** It takes whole steps from zero up to its most. */
    record Steps(double stepDb, double mostDb) {
        /** Returns the nearest setting that it has. */
        public double nearest(double decibels) {
            return stepDb * Math.clamp(Math.round(decibels / stepDb), 0, (int) (mostDb / stepDb + 1e-9));
        }
    }

    Steps steps();

    void attenuate(double decibels);
}
