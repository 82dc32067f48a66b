package org.hornbench.core.pattern;

import java.util.List;
import java.util.Optional;

/** An immutable pattern at one frequency: a lone cut, a set of cuts or a full grid, all as half-planes. */
public final class Pattern {
    private static final double SAME_PLANE_RAD = Math.toRadians(0.25);

    private final PatternInfo info;
    private final List<Cut> cuts;
    private final boolean thetaPassesHalfTurn;
    private final boolean phiIsSigned;

    Pattern(PatternInfo info, List<Cut> cuts, boolean thetaPassesHalfTurn, boolean phiIsSigned) {
        this.thetaPassesHalfTurn = thetaPassesHalfTurn;
        this.phiIsSigned = phiIsSigned;
        this.info = info;
        this.cuts = List.copyOf(cuts);
    }

    public PatternInfo info() {
        return info;
    }

    /** Returns at least one half-plane, in order of φ. */
    public List<Cut> cuts() {
        return cuts;
    }

    /** Returns the sampled half-plane nearest to φ, if one lies within a quarter of a degree. */
    public Optional<Cut> cutAt(double phiRad) {
        Optional<Cut> nearest = Optional.empty();
        double least = SAME_PLANE_RAD;
        for (Cut cut : cuts) {
            double gap = cut.phiRad() - phiRad;
            double distance = Math.abs(gap - 2 * Math.PI * Math.rint(gap / (2 * Math.PI)));
            if (distance < least) {
                least = distance;
                nearest = Optional.of(cut);
            }
        }
        return nearest;
    }

    /** Returns this pattern with every field multiplied by a factor. */
    public Pattern scaled(double factor) {
        return new Pattern(
                info, cuts.stream().map(cut -> cut.scaled(factor)).toList(), thetaPassesHalfTurn, phiIsSigned);
    }

    /** Returns the same samples under another description, which must name the same components. */
    public Pattern withInfo(PatternInfo newInfo) {
        if (newInfo.components() != info.components()) {
            throw new IllegalArgumentException("The samples are " + info.components());
        }
        return new Pattern(newInfo, cuts, thetaPassesHalfTurn, phiIsSigned);
    }

    /** Returns a signed θ as the samples' source counts it: from 0 to 2π if any of them was given past π. */
    public double thetaAsGiven(double signedRad) {
        return thetaPassesHalfTurn && signedRad < 0 ? signedRad + 2 * Math.PI : signedRad;
    }

    /** Returns a φ from 0 to 2π as the samples' source counts it: from −π to π if any of them was negative. */
    public double phiAsGiven(double phiRad) {
        return phiIsSigned && phiRad > Math.PI ? phiRad - 2 * Math.PI : phiRad;
    }

    /** Returns these samples with their angles counted as those of the pattern that they were made from. */
    public Pattern countedAs(Pattern source) {
        return new Pattern(info, cuts, source.thetaPassesHalfTurn, source.phiIsSigned);
    }
}
