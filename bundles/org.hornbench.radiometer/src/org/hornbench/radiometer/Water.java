package org.hornbench.radiometer;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;

/**
 * Fresh or salt water, by the Debye model of Klein and Swift (IEEE Transactions on Antennas and Propagation 25, 1977).
 *
 * @param salinity in g/kg; the sea has about 35
 */
public record Water(double temperatureK, double salinity) {
    public static final Water FRESH = new Water(293.15, 0);
    public static final double DENSITY_KG_M3 = 1000;
    public static final double SEA_SALINITY = 35;

    public Water {
        if (!(temperatureK >= 271.15 && temperatureK <= 313.16 && salinity >= 0 && salinity <= 40)) {
            throw new InputException(
                    "The model of water holds from -2 °C to 40 °C and for salinities of 0 to 40 g/kg.",
                    "Give values within those, or a layer's own permittivity.");
        }
    }

    /** Returns ε′ − jε″. */
    public Complex permittivity(double frequencyHz) {
        double t = temperatureK - 273.15;
        double s = salinity;
        double staticPermittivity = polynomial(t, 87.134, -1.949e-1, -1.276e-2, 2.491e-4)
                * (1.613e-5 * t * s + polynomial(s, 1, -3.656e-3, 3.210e-5, -4.232e-7));
        double relaxationSeconds = polynomial(t, 1.768e-11, -6.086e-13, 1.104e-14, -8.111e-17)
                * (2.282e-5 * t * s + polynomial(s, 1, -7.638e-4, -7.760e-6, 1.105e-8));
        double highFrequencyPermittivity = 4.9;
        double conduction = conductivity() * Physics.FREE_SPACE_IMPEDANCE / Physics.wavenumber(frequencyHz);
        return new Complex(staticPermittivity - highFrequencyPermittivity, 0)
                .divide(new Complex(1, 2 * Math.PI * frequencyHz * relaxationSeconds))
                .add(new Complex(highFrequencyPermittivity, -conduction));
    }

    /** Returns the ionic conductivity in S/m. */
    public double conductivity() {
        double below25C = 298.15 - temperatureK;
        double temperatureCoefficient = polynomial(below25C, 2.033e-2, 1.266e-4, 2.464e-6)
                - salinity * polynomial(below25C, 1.849e-5, -2.551e-7, 2.551e-8);
        return polynomial(salinity, 0, 0.182521, -1.46192e-3, 2.09324e-5, -1.28205e-7)
                * Math.exp(-below25C * temperatureCoefficient);
    }

    /** Returns a warning where the model is used beyond the measurements that it was fitted to. */
    public List<String> warnings(double frequencyHz) {
        boolean fitted = frequencyHz <= 10e9 && temperatureK >= 278.14 && temperatureK <= 303.16;
        return fitted
                ? List.of()
                : List.of("The model of water is used outside 5 to 30 °C or above 10 GHz, where its error may"
                        + " pass several per cent.");
    }

    private static double polynomial(double x, double... coefficients) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
