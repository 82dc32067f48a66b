package org.hornbench.horn.conical.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hornbench.core.InputException;
import org.hornbench.core.parameter.Values;
import org.hornbench.horn.Geometry;
import org.hornbench.horn.HornType;
import org.hornbench.horn.WallPoint;

/** Builds horns from settings, and measures them in millimetres. */
final class Shapes {
    private Shapes() {}

    static Values values(HornType type, String settings) {
        Values values = Values.of(type.parameters());
        for (String setting : settings.strip().split(" +")) {
            values = values.withText(setting.split("=")[0], setting.split("=")[1]);
        }
        return values;
    }

    static Geometry build(HornType type, String settings) {
        return type.build(values(type, settings));
    }

    /** Takes the points as "z,r z,r". */
    static void assertPoints(String expected, List<WallPoint> points) {
        assertArrayEquals(
                Arrays.stream(expected.split("[ ,]"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                points.stream()
                        .flatMapToDouble(point -> DoubleStream.of(1e3 * point.zM(), 1e3 * point.rM()))
                        .toArray(),
                1e-9,
                points::toString);
    }

    static void assertRefused(HornType type, String settings, String key, String words) {
        InputException error = assertThrows(InputException.class, () -> build(type, settings));
        assertEquals(key, error.key(), error.getMessage());
        assertTrue(String.valueOf(error.getMessage()).contains(words), error.getMessage());
    }

    /** Returns the area of the metal's section. */
    static double area(Geometry horn) {
        List<WallPoint> outline = horn.outline();
        double twice = 0;
        for (int i = 0; i < outline.size(); i++) {
            WallPoint next = outline.get((i + 1) % outline.size());
            twice +=
                    outline.get(i).zM() * next.rM() - next.zM() * outline.get(i).rM();
        }
        return 1e6 * twice / 2;
    }
}
