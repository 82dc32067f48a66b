package org.hornbench.instrument;

/** A source of a steady signal, whose power is one of its settings. */
public interface Source {
    /** Tunes it and switches it on. */
    void transmit(double frequencyHz);

    void switchOff();
}
