package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.stream.IntStream;
import org.hornbench.core.Progress;

/** Rectangular sections, with the limit of the modes in each. */
record RectangularDiscretisation(List<GuideSection> sections, List<RectangularModes.Limit> limits)
        implements Discretisation {
    /** Keeps TE12 and TM12 and a little more, however few modes are asked for. */
    private static final double LEAST_INDEX = 3;

    /** Takes the rule of {@link ModeCounts#local} in each plane. */
    static RectangularDiscretisation of(List<GuideSection> sections, double k, double density) {
        double[] m = ModeCounts.halfWaves(sections, section -> section.widthM() / 2, k);
        double[] n = ModeCounts.halfWaves(sections, section -> section.heightM() / 2, k);
        return new RectangularDiscretisation(
                sections,
                IntStream.range(0, m.length)
                        .mapToObj(i -> new RectangularModes.Limit(
                                Math.max(LEAST_INDEX, 2 * density * m[i]), Math.max(LEAST_INDEX, 2 * density * n[i])))
                        .toList());
    }

    /** Takes the same rule at the least density that gives the largest section so many TE and TM pairs. */
    static RectangularDiscretisation ofPairs(List<GuideSection> sections, double k, int pairs) {
        double low = 0;
        double high = Math.sqrt(pairs);
        while (high - low > 1e-4 * high && high > 1e-3) {
            double middle = (low + high) / 2;
            if (of(sections, k, middle).mostPairs() < pairs) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return of(sections, k, high);
    }

    @Override
    public int modes(int section) {
        return limits.get(section).count();
    }

    @Override
    public Model model(Progress progress) {
        return RectangularModel.of(this, progress);
    }
}
