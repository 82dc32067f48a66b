package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * What one discretisation gives at one frequency.
 *
 * @param junctionVoltages gives the voltages in every junction
 */
record Response(
        double frequencyHz,
        List<Complex> reflected,
        Aperture aperture,
        Supplier<List<Voltages>> junctionVoltages,
        boolean interpolated) {
    static Response of(double frequencyHz, ModalField field) {
        List<Voltages> junctionVoltages = field.junctionVoltages();
        return new Response(frequencyHz, field.reflected(), field.aperture(), () -> junctionVoltages, false);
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
