package org.hornbench.solver.modematching.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A horn cut into sections, with the number of TE and TM pairs in each. It is cheap to make and to size up. */
record Mesh(List<Section> sections, int[] pairs) {
    int modes(int section) {
        return 2 * pairs[section];
    }

    int mostPairs() {
        return Arrays.stream(pairs).max().orElseThrow();
    }

    /** Returns the memory of one solve: overlaps, the stored elimination, and the largest step's work space. */
    double bytes() {
        double stored = 0;
        for (int i = 1; i < pairs.length; i++) {
            double opening = Math.min(modes(i - 1), modes(i));
            stored += (double) modes(i - 1) * modes(i) + opening * opening + 40.0 * modes(i);
        }
        return Double.BYTES * (stored + 8 * Math.pow(2.0 * mostPairs(), 2));
    }

    Map<String, Integer> describe() {
        return Map.of("sections", pairs.length, "modes_feed", pairs[0], "modes_most", mostPairs());
    }
}
