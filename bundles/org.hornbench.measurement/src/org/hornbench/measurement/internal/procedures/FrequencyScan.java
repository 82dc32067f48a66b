package org.hornbench.measurement.internal.procedures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hornbench.core.Physics;

/**
 * All that was read at one frequency.
 *
 * @param topDb the reading on boresight, up to which the receiver is known to be linear
 * @param scale the true decibels for each one read
 * @param passes by name and roll
 */
record FrequencyScan(double frequencyHz, double topDb, double scale, Map<Map.Entry<String, Double>, Pass> passes) {
    FrequencyScan(double frequencyHz, double topDb, double scale) {
        this(frequencyHz, topDb, scale, new HashMap<>());
    }

    /**
     * One sample.
     *
     * @param extraDb its attenuation less the main one
     */
    record Sample(double[] values, double extraDb, boolean saturated) {}

    /** One turn of the positioner, between two readings on boresight. */
    record Pass(List<Sample> readings, double[] before, double[] after) {}

    /** Returns a reading against boresight, whose drift is taken as even over the pass. Unknown phase is zero. */
    Complex field(Pass pass, int index) {
        Sample reading = pass.readings.get(index);
        double share = (index + 0.5) / pass.readings.size();
        double level = scale * (reading.values[0] - pass.before[0] - share * (pass.after[0] - pass.before[0]))
                + reading.extraDb;
        double phase =
                reading.values[1] - pass.before[1] - share * Math.IEEEremainder(pass.after[1] - pass.before[1], 360);
        return ComplexUtils.polar2Complex(
                Physics.powerRatio(level / 2), Double.isNaN(phase) ? 0 : Math.toRadians(phase));
    }
}
