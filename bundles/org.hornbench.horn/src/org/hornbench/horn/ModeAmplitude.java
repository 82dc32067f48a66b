package org.hornbench.horn;

import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.guide.GuideMode;

/**
 * One mode's wave for unit incident power, signed so that its field on the axis points the way that the feed's does.
 *
 * @param amplitude the power wave, whose squared magnitude is the share of the incident power
 */
public record ModeAmplitude(GuideMode mode, Complex amplitude) {
    public double power() {
        return amplitude.multiply(amplitude.conjugate()).getReal();
    }
}
