package org.hornbench.horn.paraboloid.internal;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.PatternParameter;
import org.hornbench.core.pattern.Components;
import org.hornbench.core.pattern.Cut;
import org.hornbench.core.pattern.Pattern;
import org.hornbench.core.pattern.PatternInfo;
import org.hornbench.core.pattern.Phase;
import org.hornbench.horn.field.PrincipalPlanes;
import org.hornbench.numerics.Interpolation;

/** The E- and H-plane fields of a feed, from a measured or predicted pattern. */
final class TabulatedFeed {
    private TabulatedFeed() {}

    static PrincipalPlanes of(PatternParameter.Source source, double frequencyHz, List<String> warnings) {
        ToDoubleFunction<Pattern> gap =
                each -> Math.abs(each.info().frequencyHz().orElse(frequencyHz) / frequencyHz - 1);
        Pattern pattern = source.patterns().stream()
                .min(Comparator.comparingDouble(gap))
                .orElseThrow(() -> refusal("The feed's pattern has not been read.", "Name it in the design's file."));
        PatternInfo info = pattern.info();
        info.notes().forEach(note -> warnings.add("The feed's pattern: " + note));
        if (gap.applyAsDouble(pattern) > 1e-3) {
            warnings.add("The feed's pattern is at another frequency. The nearest is taken as it stands.");
        }
        if (info.components() == Components.RIGHT_LEFT || info.components() == Components.THETA_PHI) {
            throw refusal(
                    "The feed's pattern has no linear co-polar field.", "Give one with phase, or as co and cross.");
        }
        Cut first = pattern.cuts().getFirst();
        int co = info.components() == Components.X_Y && first.power(0, 1) > first.power(0, 0) ? 1 : 0;
        if (first.power(0, 1 - co) > 0.1 * first.power(0, co)) {
            throw refusal("The feed is not polarised along x or y.", "Give the pattern of one linear polarisation.");
        }
        if (info.phase() != Phase.ABSOLUTE) {
            warnings.add("The feed's pattern has no phase, so it is taken as a point source at the focus.");
        }
        Optional<Cut> ePlane = pattern.cutAt(co * Math.PI / 2);
        Optional<Cut> hPlane = pattern.cutAt((1 - co) * Math.PI / 2);
        if (ePlane.isEmpty() || hPlane.isEmpty()) {
            warnings.add("The feed's pattern lacks a principal plane, so its first cut stands for that.");
        }
        DoubleFunction<Complex> a = along(ePlane.orElse(first), co, info, warnings);
        DoubleFunction<Complex> b = along(hPlane.orElse(first), co, info, warnings);
        return psi -> new Complex[] {a.apply(psi), b.apply(psi)};
    }

    private static DoubleFunction<Complex> along(Cut cut, int co, PatternInfo info, List<String> warnings) {
        NavigableMap<Double, Complex> known = new TreeMap<>();
        for (int i = 0; i < cut.size(); i++) {
            Complex field = cut.field(i, co);
            known.put(cut.thetaRad(i), info.phase() == Phase.ABSOLUTE ? field : new Complex(field.abs()));
        }
        if (known.lastKey() < Math.toRadians(170)) {
            warnings.add("The feed's pattern does not cover the sphere. The rest is taken as zero, which"
                    + " understates spillover.");
        }
        double last = known.lastKey() < Math.toRadians(170) ? known.lastKey() : Math.PI;
        return psi -> psi > last ? Complex.ZERO : Interpolation.linear(known, psi);
    }

    private static InputException refusal(String problem, String remedy) {
        return new InputException(problem, remedy).about(PrimeFocus.FEED_PATTERN.key());
    }
}
