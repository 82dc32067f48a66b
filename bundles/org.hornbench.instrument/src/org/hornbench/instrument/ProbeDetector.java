package org.hornbench.instrument;

/** The detectors on a reflectometer's probes. */
public interface ProbeDetector {
    /** Returns the output of one channel, from 1. It rises with the power, and is in proportion for a square law. */
    double detect(int channel, double frequencyHz);

    /** Returns how many probes it can read without one being moved. */
    int channels();
}
