package org.hornbench.efficiency.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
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
        BitSet lit = new BitSet(); // where there is any field
        for (HalfPlane plane : hands) {
            for (int i = 0, at = 0; i < plane.size(); i++) {
                while (at + 1 < theta.length && theta[at] + theta[at + 1] < 2 * plane.theta()[i]) {
                    at++;
                }
                lit.set(at, lit.get(at) || plane.total(i) > 0);
                double stronger = Math.max(plane.main()[i], plane.cross()[i]) + Double.MIN_NORMAL;
                worst[at] = Math.max(worst[at], Math.min(plane.main()[i], plane.cross()[i]) / stronger);
            }
        }
        double[] ratios = lit.stream()
                .mapToDouble(i -> worst[i])
                .map(Math::sqrt)
                .map(r -> Math.min(HIGHEST_DB, 2 * Physics.decibels((1 + r) / (1 - r))))
                .toArray();
        return Optional.of(new Trace(lit.stream().mapToDouble(i -> theta[i]).toArray(), ratios))
                .filter(trace -> ratios.length > 0);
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
            pattern.cutAt(Math.PI / 2 - cut.phiRad())
                    .filter(mirror -> mirror.size() == cut.size())
                    .ifPresent(mirror -> {
                        int size = cut.size();
                        var plane =
                                new HalfPlane(cut.phiRad(), new double[size], new double[size], new double[size], true);
                        for (int i = 0; i < size; i++) {
                            Complex x =
                                    cut.field(i, 0).subtract(mirror.field(i, 1).multiply(Complex.I));
                            Complex jy = cut.field(i, 1).multiply(Complex.I).add(mirror.field(i, 0));
                            plane.theta()[i] = cut.thetaRad(i);
                            plane.main()[i] = Math.pow(x.add(jy).abs(), 2);
                            plane.cross()[i] = Math.pow(x.subtract(jy).abs(), 2);
                        }
                        hands.add(plane.merged());
                    });
        }
        return hands;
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
