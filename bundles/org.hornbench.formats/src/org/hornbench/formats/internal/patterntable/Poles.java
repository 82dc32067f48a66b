package org.hornbench.formats.internal.patterntable;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.Phase;

/** What a pattern's samples at θ = 0 show of its components. */
final class Poles {
    private Poles() {}

    /** Returns whether both components are the same in planes at right angles. Those along θ and φ change places. */
    static boolean holdsOneField(Pattern pattern) {
        List<Cut> cuts =
                pattern.cuts().stream().filter(cut -> cut.thetaRad(0) == 0).toList();
        if (cuts.isEmpty()
                || cuts.stream()
                        .noneMatch(cut ->
                                Math.abs(Math.sin(cut.phiRad() - cuts.getFirst().phiRad())) > 0.7)) {
            return false;
        }
        Cut first = cuts.getFirst();
        double peak = IntStream.range(0, first.size())
                .mapToDouble(first::totalPower)
                .max()
                .orElseThrow();
        // Without phase, a circular field looks the same either way.
        boolean telling = first.totalPower(0) > peak / 100
                && (pattern.info().phase() != Phase.NONE
                        || Math.abs(first.power(0, 0) - first.power(0, 1)) > 0.5 * first.totalPower(0));
        return telling
                && cuts.stream()
                        .allMatch(cut -> IntStream.range(0, 2)
                                .allMatch(part -> cut.field(0, part)
                                                .subtract(first.field(0, part))
                                                .abs()
                                        < 0.4 * Math.sqrt(first.totalPower(0))));
    }
}
