package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hornbench.core.Physics;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.core.pattern.Polarisation;
import org.hornbench.core.pattern.Symmetry;
import org.hornbench.efficiency.Trace;

/** The axial ratio of an antenna that is fed with circular polarisation. */
public final class AxialRatio {
    /** Stands for linear polarisation, whose ratio is infinite. */
    private static final double HIGHEST_DB = 99;

    private AxialRatio() {}

    /** Returns the worst ratio over φ at each θ of the first cut, in dB. */
    public static Optional<Trace> againstAngle(Pattern pattern, PolarSplit split) {
        List<HalfPlane> hands;
        if (split.hasCross()
                && split.polarisation().filter(Polarisation::isCircular).isPresent()) {
            hands = HalfPlane.of(pattern, split);
        } else {
            hands = crossFed(pattern);
        }
        if (hands.isEmpty()) {
            return Optional.empty();
        }
        double[] theta =
                Collections.max(hands, Comparator.comparingInt(HalfPlane::size)).theta();
        double[] worst = new double[theta.length]; // the weaker hand's power over the stronger's
        boolean[] lit = new boolean[theta.length]; // where there is any field
        for (HalfPlane plane : hands) {
            takeWorst(plane, theta, worst, lit);
        }
        double[] angles = new double[theta.length];
        double[] ratios = new double[theta.length];
        int count = 0;
        for (int i = 0; i < theta.length; i++) {
            if (lit[i]) {
                double fields = Math.sqrt(worst[i]);
                angles[count] = theta[i];
                ratios[count++] = Math.min(HIGHEST_DB, 2 * Physics.decibels((1 + fields) / (1 - fields)));
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new Trace(Arrays.copyOf(angles, count), Arrays.copyOf(ratios, count)));
    }

    private static void takeWorst(HalfPlane plane, double[] theta, double[] worst, boolean[] lit) {
        double[] own = plane.theta();
        double[] main = plane.main();
        double[] cross = plane.cross();
        for (int i = 0, at = 0; i < own.length; i++) {
            while (at + 1 < theta.length && theta[at] + theta[at + 1] < 2 * own[i]) {
                at++;
            }
            lit[at] |= main[i] + cross[i] > 0;
            double stronger = Math.max(main[i], cross[i]) + Double.MIN_NORMAL;
            worst[at] = Math.max(worst[at], Math.min(main[i], cross[i]) / stronger);
        }
    }

    // On a round or square antenna the crossed feed gives the same field mirrored in the diagonal plane.
    private static List<HalfPlane> crossFed(Pattern pattern) {
        PatternInfo info = pattern.info();
        if (info.symmetry() != Symmetry.QUARTER_TURN
                || info.components() != Components.X_Y
                || info.phase() != Phase.ABSOLUTE) {
            return List.of();
        }
        List<HalfPlane> hands = new ArrayList<>();
        for (Cut cut : pattern.cuts()) {
            Optional<Cut> mirror = pattern.cutAt(Math.PI / 2 - cut.phiRad());
            if (mirror.isPresent() && mirror.get().size() == cut.size()) {
                hands.add(hands(cut, mirror.get()).merged());
            }
        }
        return hands;
    }

    // The powers of E_x ± j E_y, with the crossed feed a quarter of a period behind.
    private static HalfPlane hands(Cut cut, Cut mirror) {
        double[] theta = new double[cut.size()];
        double[] main = new double[theta.length];
        double[] cross = new double[theta.length];
        for (int i = 0; i < theta.length; i++) {
            double xRe = cut.re(i, 0) + mirror.im(i, 1);
            double xIm = cut.im(i, 0) - mirror.re(i, 1);
            double jyRe = mirror.re(i, 0) - cut.im(i, 1);
            double jyIm = mirror.im(i, 0) + cut.re(i, 1);
            theta[i] = cut.thetaRad(i);
            main[i] = (xRe + jyRe) * (xRe + jyRe) + (xIm + jyIm) * (xIm + jyIm);
            cross[i] = (xRe - jyRe) * (xRe - jyRe) + (xIm - jyIm) * (xIm - jyIm);
        }
        return new HalfPlane(cut.phiRad(), theta, main, cross, true);
    }

    /** Returns the highest value up to an angle, interpolating at that angle. */
    public static double worstWithin(Trace trace, double limitRad) {
        double[] theta = trace.anglesRad();
        double[] ratio = trace.values();
        double worst = ratio[0];
        for (int i = 1; i < theta.length && theta[i - 1] < limitRad; i++) {
            double part = Math.min(1, (limitRad - theta[i - 1]) / (theta[i] - theta[i - 1]));
            worst = Math.max(worst, ratio[i - 1] + part * (ratio[i] - ratio[i - 1]));
        }
        return worst;
    }
}
