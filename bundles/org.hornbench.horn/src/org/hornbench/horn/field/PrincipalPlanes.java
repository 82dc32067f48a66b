package org.hornbench.horn.field;

import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternBuilder;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.pattern.Symmetry;

/** A pattern that its E- and H-plane fields A and B describe whole: E = θ̂ A cos φ − φ̂ B sin φ. */
@FunctionalInterface
public interface PrincipalPlanes {
    /** Returns A and B. */
    Complex[] at(double thetaRad);

    /** Describes a predicted pattern on the scale of a gain, for a feed along x. */
    static PatternInfo predicted(double frequencyHz, Symmetry symmetry) {
        return PatternInfo.of(Components.THETA_PHI, Phase.ABSOLUTE)
                .withPolarisation(Polarisation.X)
                .withGainScale(true)
                .withSymmetry(symmetry)
                .withFrequencyHz(frequencyHz);
    }

    /**
     * Samples the sphere in planes 22.5° apart, as the report does, with 18 or more samples to a side lobe.
     *
     * @param electricalRadius k times the aperture's radius
     */
    default Pattern sample(PatternInfo info, double electricalRadius) {
        var pattern = new PatternBuilder(info.withComponents(Components.THETA_PHI, info.phase()));
        int steps = 180 * Math.max(2, (int) Math.ceil(electricalRadius / 6));
        for (int step = 0; step <= steps; step++) {
            double theta = Math.PI * ((double) step / steps); // so that rounding never passes π
            Complex[] field = at(theta);
            for (int plane = 0; plane <= 4; plane++) {
                double phi = Math.PI / 8 * plane;
                pattern.add(theta, phi, field[0].multiply(Math.cos(phi)), field[1].multiply(-Math.sin(phi)));
            }
        }
        return pattern.build();
    }
}
