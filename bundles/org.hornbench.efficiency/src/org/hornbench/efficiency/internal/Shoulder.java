package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.List;
import org.hornbench.core.Physics;

/**
 * A place on the side of a beam where the level falls slowly, or not at all. Along a cut of level L(θ) in dB, let
 * s = −dL/dθ, and S be the largest s between the peak and θ. A shoulder counts as a lobe of
 *
 * <pre>L + 20 log₁₀ q, with q = 1 − 2s/S held between 0 and 1,</pre>
 *
 * which is the lobe's own level at a true lobe, and fades smoothly as a shoulder does.
 *
 * @param power the level there, on the pattern's own scale
 * @param flatness q
 */
record Shoulder(double thetaRad, double power, double flatness) {
    /** A slope is taken over no more than this share of the beamwidth on either side, or shoulders would blur. */
    private static final double WIDEST_REACH = 1.0 / 4;

    /** Noise must be so many standard deviations before it makes a shoulder of an even flank. */
    private static final double CERTAINTY = 6;

    /** Returns the power of the lobe that it counts as. */
    double counted() {
        return power * flatness * flatness;
    }

    /** Returns every place on a flank, past half power and up to 90°, that counts for anything. */
    static List<Shoulder> along(Flank flank, double hpbwRad) {
        double[] theta = flank.theta();
        double[] level = flank.levelDb();
        double halfDb = level[0] + Physics.decibels(MainBeam.HALF_POWER);
        List<Shoulder> found = new ArrayList<>();
        boolean pastHalfPower = false;
        double steepest = 0;
        for (int i = 0; i + 1 < level.length && theta[i] + theta[i + 1] <= Math.PI; i++) {
            double noiseDb = flank.noiseDb(i);
            Slope slope = Slope.smoothed(theta, level, i, noiseDb, steepest / (2 * CERTAINTY), WIDEST_REACH * hpbwRad);
            // Where no smoothing is enough, the doubt that remains counts against a shoulder.
            double doubt = Math.max(0, CERTAINTY * slope.deviation - Math.max(steepest, slope.fall) / 2);
            steepest = Math.max(steepest, slope.fall - doubt);
            pastHalfPower |= slope.levelDb < halfDb;
            double flatness = Math.min(1, 1 - 2 * (slope.fall + doubt) / steepest);
            if (pastHalfPower && steepest > 0 && flatness > 0) {
                found.add(new Shoulder((theta[i] + theta[i + 1]) / 2, Physics.powerRatio(slope.levelDb), flatness));
            }
        }
        return found;
    }

    /**
     * A straight line through the levels about the gap after one sample.
     *
     * @param fall s, in dB a radian
     * @param deviation the standard deviation of s
     */
    private record Slope(double levelDb, double fall, double deviation) {
        /** Takes in more samples on both sides until the slope is as certain as is wanted, or the reach is used up. */
        static Slope smoothed(
                double[] theta, double[] level, int index, double noiseDb, double wanted, double reachRad) {
            int from = index;
            int to = index + 1;
            Slope slope = fit(theta, level, from, to, noiseDb);
            while (slope.deviation > wanted
                    && from > 0
                    && to + 1 < theta.length
                    && theta[to + 1] - theta[from - 1] <= 2 * reachRad) {
                from--;
                to++;
                slope = fit(theta, level, from, to, noiseDb);
            }
            return slope;
        }

        private static Slope fit(double[] theta, double[] level, int from, int to, double noiseDb) {
            double middle = HalfPlane.mean(theta, from, to + 1);
            double levelDb = HalfPlane.mean(level, from, to + 1);
            double spread = 0;
            double rise = 0;
            for (int i = from; i <= to; i++) {
                spread += (theta[i] - middle) * (theta[i] - middle);
                rise += (theta[i] - middle) * (level[i] - levelDb);
            }
            return new Slope(levelDb, -rise / spread, noiseDb / Math.sqrt(spread));
        }
    }
}
