package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;

/**
 * What one discretisation gives at one frequency.
 *
 * @param aperture the field at the end. Under a load, only its voltages have a meaning
 * @param junctionVoltages the voltages in every junction; none if it is interpolated
 * @param fittedIntegral gives the {@link WallLoss} integral, if it is interpolated
 */
record Response(
        double frequencyHz,
        List<Complex> reflected,
        Aperture aperture,
        Optional<Load> load,
        List<Voltages> junctionVoltages,
        Optional<ToDoubleFunction<Model>> fittedIntegral) {
    static Response of(double frequencyHz, ModalField field) {

        return new Response(
                frequencyHz,
                field.reflected(),
                field.aperture(),
                field.load(),
                field.junctionVoltages(),
                Optional.empty());
    }

    /** Returns only what a finer response is compared with, which is small. */
    Response ends() {
        return new Response(frequencyHz, reflected, aperture, Optional.empty(), List.of(), Optional.empty());
    }

    boolean interpolated() {
        return fittedIntegral.isPresent();
    }

    /** Returns ∮ |η₀ H|² dS over the walls. */
    double wallIntegral(Model model) {
        return fittedIntegral.isPresent() ? fittedIntegral.get().applyAsDouble(model) : WallLoss.integral(field(model));
    }

    /** Returns the whole field, which an interpolated response does not have. */
    ModalField field(Model model) {
        double k = Physics.wavenumber(frequencyHz);
        return new ModalField(model, k, model.lines(k), load, junctionVoltages, List.of());
    }

    /** Returns the share of the incident power that comes back, in all modes. */
    double returned() {
        double sum = 0;
        for (Complex wave : reflected) {
            sum += wave.getReal() * wave.getReal() + wave.getImaginary() * wave.getImaginary();
        }
        return sum;
    }

    /** Returns the power that leaves, over that which arrives. */
    double balance() {
        return returned() + (load.isPresent() ? load.get().power(aperture.voltages()) : aperture.power());
    }

    /** Returns the change in the radiating field from a coarser response, as a share of it. */
    double fieldChangeFrom(Response coarse) {
        return load.isPresent()
                ? load.get().distance(aperture.voltages(), coarse.aperture.voltages())
                : aperture.differenceFrom(coarse.aperture);
    }
}
