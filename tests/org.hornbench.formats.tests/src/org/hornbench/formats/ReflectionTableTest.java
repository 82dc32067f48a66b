package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.hornbench.core.InputException;
import org.hornbench.core.network.Reflection;
import org.hornbench.core.network.ReflectionSweep;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReflectionTableTest {
    private static final ReadOptions WANTED = ReadOptions.DEFAULTS.wanting(ReadOptions.Content.REFLECTION);

    @TempDir
    Path folder;

    static List<ReflectionTables.Layout> layouts() throws IOException {
        return ReflectionTables.all();
    }

    private static void assertIsTheAntenna(ReflectionSweep sweep, double factor, boolean phase) {
        assertEquals(phase, sweep.hasPhase());
        assertEquals(ReflectionTables.POINTS, sweep.points().size());
        for (int i = 0; i < ReflectionTables.POINTS; i++) {
            Reflection point = sweep.points().get(i);
            Complex truth = ReflectionTables.s11(i).multiply(factor);
            assertEquals(ReflectionTables.hertz(i), point.frequencyHz(), 1);
            assertEquals(
                    0,
                    point.s11()
                            .subtract(phase ? truth : new Complex(truth.abs()))
                            .abs(),
                    1e-6);
            assertEquals(phase, sweep.impedance(i).isPresent());
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void eachLayoutGivesItsReflectionOrIsRefused(ReflectionTables.Layout layout) {
        Path path = Fixtures.write(folder, layout.name(), layout.text());
        if (!Character.isDigit(layout.gives().charAt(0))) {
            var refusal = assertThrows(
                    InputException.class,
                    () -> Samples.FORMATS.read(path, WANTED).sweep(),
                    layout.name());
            assertTrue(refusal.problem().contains(layout.gives()), refusal.getMessage());
            return;
        }
        DataFile file = Samples.FORMATS.read(path, WANTED);
        List<ReflectionSweep> sweeps = file.data().sweeps();
        assertEquals(layout.gives().charAt(0) - '0', sweeps.size(), file.readAs());
        assertEquals(
                sweeps.size(),
                sweeps.stream().map(ReflectionSweep::label).distinct().count());
        for (int i = 0; i < sweeps.size(); i++) {
            assertIsTheAntenna(sweeps.get(i), i == 0 ? 1 : 0.8, layout.gives().endsWith("complex"));
        }
        assertTrue(file.description().contains("the frequency in"), file.readAs());
    }
}
