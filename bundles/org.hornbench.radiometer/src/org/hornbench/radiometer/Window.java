package org.hornbench.radiometer;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.guide.Guide;
import org.hornbench.core.network.Reflection;

/**
 * Layers across a guide or a plane wave, solved exactly.
 *
 * @param layers from the antenna outward
 */
public record Window(Guide guide, List<Layer> layers) {
    public Window {
        layers = List.copyOf(layers);
    }

    /**
     * What a window does to a wave that goes on into a matched load.
     *
     * @param absorptionDb the loss to heat, reflection apart: the power that enters over the power that leaves
     */
    public record Response(Reflection reflection, double absorptionDb) {
        /** Returns the share of the antenna's power that turns to heat. By Kirchhoff's law it is the emissivity too. */
        public double emissivity() {
            return (1 - Math.pow(reflection.s11().abs(), 2)) * (1 - Physics.powerRatio(-absorptionDb));
        }
    }

    /** Returns this window with a further layer on its outside. */
    public Window with(Layer outer) {
        return new Window(
                guide, Stream.concat(layers.stream(), Stream.of(outer)).toList());
    }

    public Response matched(double frequencyHz) {
        return terminated(frequencyHz, Complex.ZERO);
    }

    /** Returns the reflection with a short a quarter of a guide wavelength behind, as in the report's figure 78. */
    public Reflection shortBacked(double frequencyHz) {
        return terminated(frequencyHz, Complex.ONE).reflection;
    }

    // Carries the voltage and current from the far face to the near one. Each layer's growth exp(γt) is taken out, so
    // that a thick lossy one cannot overflow. For a TE or TEM wave the admittance is in proportion to k_z.
    private Response terminated(double frequencyHz, Complex beyond) {
        double beta = guide.phaseConstant(frequencyHz);
        double k = Physics.wavenumber(frequencyHz);
        Complex voltage = Complex.ONE.add(beyond);
        Complex current = Complex.ONE.subtract(beyond);
        double nepers = 0;
        for (Layer layer : layers.reversed()) {
            Complex root = layer.permittivity()
                    .apply(frequencyHz)
                    .multiply(k * k)
                    .subtract(Math.pow(guide.cutoffWavenumber(), 2))
                    .sqrt();
            Complex kz = root.getImaginary() > 0 ? root.negate() : root;
            Complex y = kz.divide(beta);
            Complex forward = voltage.add(current.divide(y)).divide(2);
            Complex backward = voltage.subtract(forward)
                    .multiply(
                            kz.multiply(new Complex(0, -2 * layer.thicknessM())).exp());
            voltage = forward.add(backward);
            current = forward.subtract(backward).multiply(y);
            nepers -= kz.getImaginary() * layer.thicknessM();
        }
        double entering = voltage.multiply(current.conjugate()).getReal();
        return new Response(
                new Reflection(frequencyHz, voltage.subtract(current).divide(voltage.add(current))),
                Math.max(0, Physics.decibels(entering) + 20 / Math.log(10) * nepers));
    }
}
