package org.hornbench.formats.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds where rows of frequencies start again, and so belong to another sweep. */
final class Runs {
    /** Shorter runs than this, on average, are rows in no order. */
    private static final int SHORTEST = 3;

    private Runs() {}

    /** Returns the indices of each sweep's rows, in order. */
    static List<int[]> of(double[] frequencies) {
        int count = frequencies.length;
        long distinct = Arrays.stream(frequencies).distinct().count();
        if (4 * (count - distinct) >= count && count > 1) {
            List<int[]> runs = atRepeats(frequencies);
            return runs.size() > 1 ? runs : interleaved(frequencies, distinct);
        }
        List<int[]> runs = atJumps(frequencies);
        return count >= SHORTEST * runs.size()
                ? runs
                : List.of(IntStream.range(0, count).toArray());
    }

    private static List<int[]> atRepeats(double[] frequencies) {
        List<int[]> runs = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        int start = 0;
        for (int i = 0; i < frequencies.length; i++) {
            boolean again = !seen.add(frequencies[i]);
            boolean stays = again && frequencies[i] == frequencies[i - 1];
            boolean turns = stays
                    && i > 1
                    && i + 1 < frequencies.length
                    && frequencies[i + 1] != frequencies[i]
                    && frequencies[i + 1] == frequencies[i - 2];
            if (again && !stays || turns) {
                runs.add(IntStream.range(start, i).toArray());
                start = i;
                seen = new HashSet<>(Set.of(frequencies[i]));
            }
        }
        runs.add(IntStream.range(start, frequencies.length).toArray());
        return runs;
    }

    // Where every frequency stands the same few times in a row, each time belongs to another sweep.
    private static List<int[]> interleaved(double[] frequencies, long distinct) {
        int count = frequencies.length;
        int times = (int) (count / distinct);
        boolean regular = count % distinct == 0
                && distinct > 1
                && IntStream.range(0, count).allMatch(i -> frequencies[i] == frequencies[i - i % times]);
        int step = regular ? times : 1;
        return IntStream.range(0, step)
                .mapToObj(first ->
                        IntStream.iterate(first, i -> i < count, i -> i + step).toArray())
                .toList();
    }

    // A curve that was traced from a plot steps back a little now and then. A new sweep steps back far.
    private static List<int[]> atJumps(double[] frequencies) {
        double direction = IntStream.range(1, frequencies.length)
                                .mapToDouble(i -> Math.signum(frequencies[i] - frequencies[i - 1]))
                                .sum()
                        < 0
                ? -1
                : 1;
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i + 1 < frequencies.length; i++) {
            double back = direction * (frequencies[i - 1] - frequencies[i]);
            double covered = direction * (frequencies[i - 1] - frequencies[start]);
            boolean overlaps = direction * (frequencies[i + 1] - frequencies[i - 1]) < 0;
            if (covered > 0 && back > covered / 4 && overlaps && i - start >= SHORTEST) {
                runs.add(IntStream.range(start, i).toArray());
                start = i;
            }
        }
        runs.add(IntStream.range(start, frequencies.length).toArray());
        return runs;
    }
}
