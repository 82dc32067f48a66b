package org.hornbench.formats.internal.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Finds the φ in whose basis E_θ and E_φ are given at a pole. GRASP takes it from a direction's x and y, which are
 * rounding there, so it may be the sample's own φ, or 0, or on other grids anything.
 */
final class PoleBasis {
    private static final double AT_POLE = 1e-9;
    private static final double SNAP_RAD = Math.toRadians(3);
    private static final double PLAINLY_RAD = Math.toRadians(15);

    /** A sample with its real and imaginary parts of E_θ and E_φ. */
    record Sample(double thetaRad, double phiRad, double[] field, int line) {
        boolean atPole() {
            return Math.abs(Math.sin(thetaRad)) < AT_POLE;
        }

        /** Returns the field along the x and y of space, if its components were those of a given φ. */
        double[] across(double basisRad) {
            double tilt = Math.cos(thetaRad);
            double cos = Math.cos(basisRad);
            double sin = Math.sin(basisRad);
            return new double[] {
                tilt * cos * field[0] - sin * field[2],
                tilt * cos * field[1] - sin * field[3],
                tilt * sin * field[0] + cos * field[2],
                tilt * sin * field[1] + cos * field[3]
            };
        }
    }

    private PoleBasis() {}

    /**
     * Puts each sample at a pole into the basis of its own φ.
     *
     * @param ownPhi whether the grid gives such samples a φ
     * @return how many were not in it
     */
    static int mend(List<Sample> samples, boolean ownPhi) {
        int turned = 0;
        for (int side : new int[] {1, -1}) {
            List<Sample> half = samples.stream()
                    .filter(sample -> side * Math.cos(sample.thetaRad) > 0.5)
                    .toList();
            double[] wanted = reference(half, ownPhi);
            for (Sample sample : half.stream().filter(Sample::atPole).toList()) {
                double basis = basis(sample, wanted, ownPhi);
                double cos = Math.cos(sample.phiRad - basis);
                double sin = side * Math.sin(sample.phiRad - basis);
                double[] old = sample.field.clone();
                for (int i = 0; i < 4; i++) {
                    sample.field[i] = cos * old[i] + sin * (i < 2 ? old[i + 2] : -old[i - 2]);
                }
                turned += cos < 1 - 1e-9 ? 1 : 0;
            }
        }
        return turned;
    }

    // The sample whose own φ is 0 is in no doubt. Without one, the nearest ring of samples shows the field.
    private static double[] reference(List<Sample> half, boolean ownPhi) {
        Optional<Sample> sure = half.stream()
                .filter(sample -> ownPhi && sample.atPole() && Math.abs(sample.phiRad) < AT_POLE)
                .findFirst();
        if (sure.isPresent()) {
            return sure.get().across(0);
        }
        ToDoubleFunction<Sample> distance = sample -> Math.abs(Math.sin(sample.thetaRad));
        double nearest = half.stream()
                .filter(sample -> !sample.atPole())
                .mapToDouble(distance)
                .min()
                .orElse(0);
        double[] sum = new double[4];
        half.stream()
                .filter(sample -> !sample.atPole() && distance.applyAsDouble(sample) < 1.01 * nearest)
                .map(sample -> sample.across(sample.phiRad))
                .forEach(field -> Arrays.setAll(sum, i -> sum[i] + field[i]));
        return sum;
    }

    private static double basis(Sample sample, double[] wanted, boolean ownPhi) {
        DoubleUnaryOperator fit = basis -> {
            double[] field = sample.across(basis);
            return IntStream.range(0, 4).mapToDouble(i -> field[i] * wanted[i]).sum();
        };

        // The fit is a sinusoid in the angle. Equal rounding in x and y gives a multiple of 45°.
        double best = Math.atan2(fit.applyAsDouble(Math.PI / 2), fit.applyAsDouble(0));
        if (ownPhi) { // a sample that fits neither basis is left as it is
            boolean ofZero = Math.abs(best)
                    < Math.min(PLAINLY_RAD, Math.abs(Math.IEEEremainder(best - sample.phiRad, 2 * Math.PI)));
            return ofZero && fit.applyAsDouble(0) > 0 ? 0 : sample.phiRad;
        }
        double off = Math.IEEEremainder(best, Math.PI / 4);
        return Math.abs(off) < SNAP_RAD ? best - off : best;
    }
}
