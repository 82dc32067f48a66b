package org.hornbench.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MinimiserTest {
    // A tilted bowl whose lowest point in the cube lies on a face: (0.3, 0.6, 1).
    private static double bowl(double[] x) {
        return 1 + Math.pow(x[0] - 0.3, 2) + 9 * Math.pow(x[1] - 2 * x[0], 2) + Math.pow(x[2] - 1.2, 2);
    }

    private static List<List<double[]>> asked(boolean local, boolean together) {
        List<List<double[]>> batches = new ArrayList<>();
        new Minimiser(new double[] {0.9, 0.02, 0.5}, local, 500, 5).run(together, points -> {
            batches.add(points.stream().map(double[]::clone).toList());
            return points.stream().map(MinimiserTest::bowl).toList();
        });
        return batches;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pointsAskedTogetherAreThoseAskedSingly(boolean local) {
        List<List<double[]>> batches = asked(local, true);
        List<double[]> points = batches.stream().flatMap(List::stream).toList();
        assertArrayEquals(asked(local, false).stream().flatMap(List::stream).toArray(), points.toArray());
        assertEquals(7, batches.get(local ? 0 : 1).size());
        assertTrue(points.size() <= 500);
        assertArrayEquals(
                new double[] {0.3, 0.6, 1},
                points.stream()
                        .min(Comparator.comparingDouble(MinimiserTest::bowl))
                        .orElseThrow(),
                0.01);
    }
}
