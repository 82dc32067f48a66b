package org.hornbench.solver.modematching.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Solution;
import org.hornbench.horn.field.Radiator;

/** The result at one frequency. It keeps the aperture's modes, from which a pattern is quick to make. */
record ModalSolution(Reflection reflection, Aperture aperture, OptionalDouble ohmicLossDb, Diagnostics diagnostics)
        implements Solution {
    static final String BACK_HEMISPHERE = "aperture integration, without rim diffraction";

    static boolean radiates(Aperture aperture) {
        return aperture.power() > 1e-9;
    }

    @Override
    public Optional<Pattern> farField() {
        if (!radiates(aperture)) {
            return Optional.empty();
        }
        return Optional.of(aperture.radiate(reflection.frequencyHz()));
    }

    @Override
    public Optional<Radiator> radiator() {
        return radiates(aperture) ? Optional.of(aperture.currents()) : Optional.empty();
    }

    @Override
    public Optional<DoubleFunction<Complex>> apertureField(double phiRad) {
        return radiates(aperture) ? Optional.of(distance -> aperture.field(distance, phiRad)) : Optional.empty();
    }

    @Override
    public List<ModeAmplitude> apertureModes() {
        return aperture.modes();
    }
}
