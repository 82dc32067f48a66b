package org.hornbench.radiometer;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hornbench.core.InputException;
import org.hornbench.core.Physics;

/**
 * The even film of water that would give a window a measured VSWR, and its loss (NASA CR-2133, figure 85).
 *
 * @param absorptionDb of the whole wet window
 */
public record FilmInference(Water water, double thicknessM, double absorptionDb) {
    /**
     * Finds the thinnest such film.
     *
     * @throws InputException if the dry window's VSWR is higher already, or no thin film reaches the VSWR
     */
    public static FilmInference of(Window dry, Water water, double frequencyHz, double vswr) {
        double wanted = (vswr - 1) / (vswr + 1);
        DoubleFunction<Window.Response> wet =
                thickness -> dry.with(Layer.of(water, thickness)).matched(frequencyHz);
        DoubleUnaryOperator excess =
                thickness -> wet.apply(thickness).reflection().s11().abs() - wanted;
        if (excess.applyAsDouble(0) > 1e-12) {
            throw new InputException(
                    "The VSWR is below the dry window's own, so it does not tell the film's thickness.",
                    "Check the layers, and give the VSWR of the window alone.");
        }
        double quarterWave = Math.PI
                / 2
                / (Physics.wavenumber(frequencyHz)
                        * water.permittivity(frequencyHz).sqrt().getReal());
        double step = Math.min(quarterWave, 1) / 100;
        for (int i = 1; i <= 100; i++) {
            if (excess.applyAsDouble(i * step) > 0) {
                double from = (i - 1) * step;
                double thickness = excess.applyAsDouble(from) >= 0
                        ? from
                        : new BrentSolver(1e-13, 1e-16, 0).solve(200, excess::applyAsDouble, from, i * step);
                return new FilmInference(water, thickness, wet.apply(thickness).absorptionDb());
            }
        }
        throw new InputException(
                "No film of water gives so high a VSWR.", "Give the VSWR of the window alone, without the horn's.");
    }

    /** Returns the films of fresh water, of sea water, and of three salinities between. */
    public static List<FilmInference> overSalinity(Window dry, double temperatureK, double frequencyHz, double vswr) {
        return IntStream.rangeClosed(0, 4)
                .mapToObj(i -> of(dry, new Water(temperatureK, Water.SEA_SALINITY * i / 4), frequencyHz, vswr))
                .toList();
    }
}
