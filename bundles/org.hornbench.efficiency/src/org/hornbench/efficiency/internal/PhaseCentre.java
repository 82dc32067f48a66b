package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Symmetry;

/**
 * Finds the point on the axis about which the co-polar phase is flattest: the least-squares fit of ψ = ψ₀ + k z cos θ
 * within θ = HPBW, each sample weighted by its field strength and solid angle.
 */
public record PhaseCentre(Pattern pattern, PolarSplit split, double hpbwRad) {
    /** A larger step between samples may have been unwrapped the wrong way. */
    private static final double LARGEST_STEP_RAD = 0.75 * Math.PI;

    /** The phase turns by half a circle at a null, so the fit fades out between these levels of the field, for good. */
    private static final double FADE_FROM = Math.sqrt(Physics.powerRatio(-20));

    private static final double FADE_TO = Math.sqrt(Physics.powerRatio(-26));

    public OptionalDouble overAllPlanes() {
        double[] phis = pattern.cuts().stream().mapToDouble(Cut::phiRad).toArray();
        Symmetry symmetry =
                PhiWeights.needMirrors(phis) ? Symmetry.MIRROR : pattern.info().symmetry();
        return PhiWeights.of(phis, symmetry)
                .map(weights -> fit(pattern.cuts(), weights))
                .orElse(OptionalDouble.empty());
    }

    public OptionalDouble inPlane(double phiRad) {
        List<Cut> halves = new ArrayList<>();
        pattern.cutAt(phiRad).ifPresent(halves::add);
        pattern.cutAt(phiRad + Math.PI).ifPresent(halves::add);
        return fit(halves, new double[] {1, 1});
    }

    private OptionalDouble fit(List<Cut> cuts, double[] planeWeights) {
        double sum = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumXy = 0;
        for (int c = 0; c < cuts.size(); c++) {
            Cut cut = cuts.get(c);
            Complex previous = split.coField(cut, 0);
            double highest = Math.sqrt(split.mainPower(cut, 0));
            double strong = highest / 3;
            double fade = 1;
            double phase = 0; // against the axis, which all cuts share
            for (int i = 1; i < cut.size() && cut.thetaRad(i - 1) < hpbwRad; i++) {
                Complex field = split.coField(cut, i);
                double step = Math.atan2(
                        field.getImaginary() * previous.getReal() - field.getReal() * previous.getImaginary(),
                        field.getReal() * previous.getReal() + field.getImaginary() * previous.getImaginary());
                double size = Math.sqrt(split.mainPower(cut, i));
                if (Math.abs(step) > LARGEST_STEP_RAD) {
                    if (size > strong) {
                        return OptionalDouble.empty();
                    }
                    break; // a null: the main beam ends here
                }
                highest = Math.max(highest, size);
                fade = Math.min(fade, Math.max(0, (size / highest - FADE_TO) / (FADE_FROM - FADE_TO)));
                phase += step;
                previous = field;
                // The sample's cell, cut off at the limit so that the fit moves smoothly with the beamwidth.
                double outer = i + 1 < cut.size() ? (cut.thetaRad(i) + cut.thetaRad(i + 1)) / 2 : cut.thetaRad(i);
                double cell = Math.min(outer, hpbwRad) - (cut.thetaRad(i - 1) + cut.thetaRad(i)) / 2;
                double weight = planeWeights[c] * fade * size * Math.sin(cut.thetaRad(i)) * Math.max(0, cell);
                double x = Math.cos(cut.thetaRad(i)) - 1;
                sum += weight;
                sumX += weight * x;
                sumY += weight * phase;
                sumXx += weight * x * x;
                sumXy += weight * x * phase;
            }
        }
        double spread = sum * sumXx - sumX * sumX;
        if (!(spread > 1e-6 * sum * sumXx)) {
            return OptionalDouble.empty();
        }
        double k = Physics.wavenumber(pattern.info().frequencyHz().orElseThrow());
        return OptionalDouble.of((sum * sumXy - sumX * sumY) / spread / k);
    }
}
