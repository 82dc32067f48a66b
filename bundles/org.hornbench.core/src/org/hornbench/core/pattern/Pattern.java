package org.hornbench.core.pattern;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** An immutable pattern at one frequency: a lone cut, a set of cuts or a full grid, all as half-planes. */
public final class Pattern {
    private static final double SAME_PLANE_RAD = Math.toRadians(0.25);

    private final PatternInfo info;
    private final List<Cut> cuts;

    Pattern(PatternInfo info, List<Cut> cuts) {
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
        ToDoubleFunction<Cut> distance = cut -> Math.abs(Math.IEEEremainder(cut.phiRad() - phiRad, 2 * Math.PI));
        return cuts.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(cut -> distance.applyAsDouble(cut) < SAME_PLANE_RAD);
    }

    /** Returns this pattern with every field multiplied by a factor. */
    public Pattern scaled(double factor) {
        return new Pattern(info, cuts.stream().map(cut -> cut.scaled(factor)).toList());
    }

    /** Returns the same samples under another description, which must name the same components. */
    public Pattern withInfo(PatternInfo newInfo) {
        if (newInfo.components() != info.components()) {
            throw new IllegalArgumentException("The samples are " + info.components());
        }
        return new Pattern(newInfo, cuts);
    }
}
