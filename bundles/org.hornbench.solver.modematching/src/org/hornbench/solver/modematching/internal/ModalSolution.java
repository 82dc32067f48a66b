package org.hornbench.solver.modematching.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.horn.Diagnostics;
import org.hornbench.horn.ModeAmplitude;
import org.hornbench.horn.Solution;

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
        return Optional.of(aperture.radiate(PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE)
                .withPolarisation(Polarisation.X)
                .withGainScale(true)
                .withFrequencyHz(reflection.frequencyHz())));
    }

    @Override
    public List<ModeAmplitude> apertureModes() {
        return aperture.modes();
    }
}
