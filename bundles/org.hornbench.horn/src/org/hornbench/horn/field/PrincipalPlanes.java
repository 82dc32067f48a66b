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
        double[] theta = new double[steps + 1];
        Complex[][] fields = new Complex[steps + 1][];
        for (int step = 0; step <= steps; step++) {
            theta[step] = Math.PI * ((double) step / steps); // so that rounding never passes π
            fields[step] = at(theta[step]);
        }
        for (int plane = 0; plane <= 4; plane++) {
            addPlane(pattern, Math.PI / 8 * plane, theta, fields);
        }
        return pattern.build();
    }

    private static void addPlane(PatternBuilder pattern, double phiRad, double[] theta, Complex[][] fields) {
        double cos = Math.cos(phiRad);
        double sin = Math.sin(phiRad);
        for (int i = 0; i < theta.length; i++) {
            Complex a = fields[i][0];
            Complex b = fields[i][1];
            pattern.add(
                    theta[i],
                    phiRad,
                    a.getReal() * cos,
                    a.getImaginary() * cos,
                    b.getReal() * -sin,
                    b.getImaginary() * -sin);
        }
    }
}
