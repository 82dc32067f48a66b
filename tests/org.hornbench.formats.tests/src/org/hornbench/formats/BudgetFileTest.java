package org.hornbench.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hornbench.core.InputException;
import org.hornbench.radiometer.BudgetPlan;
import org.hornbench.radiometer.Input;
import org.hornbench.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BudgetFileTest {
    private static final Path SAMPLE = Fixtures.path("tests/format-samples/budget-1.budget.toml");

    @Test
    void formatOneOpensWhole() {
        BudgetPlan plan = BudgetFile.read(SAMPLE, ReadOptions.DEFAULTS).plan();
        double[] values = {0.97, 0.005, 0.002, 1.1, 0.01, 290, 0.005, 1e-6, 283.15, 300, 120, 5, -20, 0};
        double[] deviations = {0.001, 0.001, 0, 0.005, 0.002, 1, 0.002, 0.3e-6, 2, 0.5, 5, 1, 4, 0};
        assertArrayEquals(
                values,
                Arrays.stream(Input.values())
                        .mapToDouble(input -> plan.given().get(input).value())
                        .toArray(),
                1e-12);
        assertArrayEquals(
                deviations,
                Arrays.stream(Input.values())
                        .mapToDouble(input -> plan.given().get(input).deviation())
                        .toArray(),
                1e-12);
        assertArrayEquals(
                new double[] {3.8e9, 0.5, 35, 115, 27, 3000},
                new double[] {
                    plan.frequencyHz().orElseThrow(),
                    plan.goalK(),
                    plan.salinity(),
                    plan.readingK().orElseThrow(),
                    Math.toDegrees(plan.targetRad().orElseThrow()),
                    plan.altitudeM()
                },
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "format = 1, format = 2, 2",
        "wall_loss, wal_loss, 12",
        "1.1 ±, 0.9 ±, 11",
        "± 0.3 um, ± -0.3 um, 17",
        "290 K ± 1 K, 290, 13"
    })
    void anErrorNamesItsLine(String good, String bad, int line, @TempDir Path folder) throws IOException {
        Path path = Fixtures.write(folder, "b.toml", Files.readString(SAMPLE).replace(good, bad));
        assertEquals(
                line,
                assertThrows(InputException.class, () -> BudgetFile.read(path, ReadOptions.DEFAULTS))
                        .line());
    }
}
