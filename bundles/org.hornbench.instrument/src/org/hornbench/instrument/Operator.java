package org.hornbench.instrument;

/** The person at the instruments. */
public interface Operator {
    /**
     * Asks, and waits for a line in answer. It has no time-out, but ends when the work is cancelled.
     *
     * @throws InstrumentException if nobody can answer
     */
    String ask(String question);

    /** Says something that needs no answer. */
    void tell(String message);
}
