package org.hornbench.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.horn.FigureOfMerit;
import org.hornbench.horn.Requirement;

/** The parts of a sweep over which requirements hold. An edge lies where the margin, interpolated, passes zero. */
public final class Bandwidth {
    private Bandwidth() {}

    /** Returns the bands in which every requirement holds. */
    public static List<ReflectionSweep.Band> ofAll(Simulation simulation) {
        return bands(simulation, check -> true);
    }

    /** Returns the bands of each figure that is checked, in the verdict's order. */
    public static Map<FigureOfMerit, List<ReflectionSweep.Band>> byFigure(Simulation simulation) {
        Map<FigureOfMerit, List<ReflectionSweep.Band>> bands = new LinkedHashMap<>();
        for (Check first : simulation.predictions().getFirst().verdict().checks()) {
            bands.put(first.figure(), bands(simulation, check -> check.figure().equals(first.figure())));
        }
        return bands;
    }

    /**
     * Returns the bands of each classic requirement that is checked.
     *
     * @deprecated use {@link #byFigure}, which leaves none out
     */
    @Deprecated
    public static Map<Requirement, List<ReflectionSweep.Band>> ofEach(Simulation simulation) {
        Map<Requirement, List<ReflectionSweep.Band>> bands = new EnumMap<>(Requirement.class);
        byFigure(simulation).forEach((figure, each) -> Requirement.of(figure).ifPresent(key -> bands.put(key, each)));
        return bands;
    }

    private static List<ReflectionSweep.Band> bands(Simulation simulation, Predicate<Check> counts) {
        List<Prediction> all = simulation.predictions().stream()
                .sorted(Comparator.comparingDouble(Prediction::frequencyHz))
                .toList();
        IntPredicate holds = i -> i >= 0
                && i < all.size()
                && all.get(i).verdict().checks().stream().filter(counts).allMatch(Check::met);
        List<ReflectionSweep.Band> bands = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < all.size(); i++) {
            first = holds.test(i - 1) ? first : i;
            if (holds.test(i) && !holds.test(i + 1)) {
                bands.add(new ReflectionSweep.Band(
                        edge(all.get(first), all.get(Math.max(0, first - 1)), counts),
                        edge(all.get(i), all.get(Math.min(all.size() - 1, i + 1)), counts),
                        first == 0 || i == all.size() - 1));
            }
        }
        return bands;
    }

    private static double edge(Prediction inside, Prediction outside, Predicate<Check> counts) {
        double share = 1;
        for (int i = 0; i < outside.verdict().checks().size(); i++) {
            Check missed = outside.verdict().checks().get(i);
            if (counts.test(missed) && !missed.met()) {
                double margin = inside.verdict().checks().get(i).margin().orElseThrow();
                share = Math.min(share, margin / (margin - missed.margin().orElse(Double.NEGATIVE_INFINITY)));
            }
        }
        return inside.frequencyHz() + share * (outside.frequencyHz() - inside.frequencyHz());
    }
}
