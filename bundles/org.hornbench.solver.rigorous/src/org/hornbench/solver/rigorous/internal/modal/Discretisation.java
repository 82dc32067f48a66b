package org.hornbench.solver.rigorous.internal.modal;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hornbench.core.MemoryBudget;
import org.hornbench.core.Progress;

/** A horn cut into sections, with the modes to be kept in each. It is cheap to make and to size up. */
interface Discretisation {
    List<GuideSection> sections();

    /** Returns the number of a section's modes, TE and TM together. */
    int modes(int section);

    /** Works out the overlap integrals. */
    Model model(Progress progress);

    /** Returns the largest number of TE and TM pairs. */
    default int mostPairs() {
        return IntStream.range(0, sections().size()).map(this::pairs).max().orElseThrow();
    }

    private int pairs(int section) {
        return modes(section) / 2 + modes(section) % 2;
    }

    /** Returns the memory of one solve: overlaps, the stored elimination, and the largest step's work space. */
    default double bytes() {
        double stored = 0;
        for (int i = 1; i < sections().size(); i++) {
            double opening = Math.min(modes(i - 1), modes(i));
            stored += (double) modes(i - 1) * modes(i) + opening * opening + 40.0 * modes(i);
        }
        return Double.BYTES * (stored + 8 * Math.pow(2.0 * mostPairs(), 2));
    }

    default boolean fits() {
        return mostPairs() <= ModeTable.MOST_PAIRS && MemoryBudget.fits(bytes());
    }

    default Map<String, Integer> describe() {
        return Map.of("sections", sections().size(), "modes_feed", pairs(0), "modes_most", mostPairs());
    }
}
