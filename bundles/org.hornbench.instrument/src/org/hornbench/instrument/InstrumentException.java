package org.hornbench.instrument;

/** An instrument, or the way to it, failed. The message says what happened and what to do. */
public final class InstrumentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InstrumentException(String message) {
        super(message);
    }
}
