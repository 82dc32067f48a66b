package org.hornbench.solver.modematching.internal;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * What one mesh gives at one frequency.
 *
 * @param openings gives the voltages in every junction
 */
record Response(
        double frequencyHz,
        List<Complex> reflected,
        Aperture aperture,
        Supplier<List<Voltages>> openings,
        boolean interpolated) {
    static Response of(double frequencyHz, Field field) {
        List<Voltages> openings = field.openings();
        return new Response(frequencyHz, field.reflected(), field.aperture(), () -> openings, false);
    }

    /** Returns the power that leaves, over that which arrives. */
    double balance() {
        double sum = aperture.power();
        for (Complex wave : reflected) {
            sum += wave.getReal() * wave.getReal() + wave.getImaginary() * wave.getImaginary();
        }
        return sum;
    }
}
