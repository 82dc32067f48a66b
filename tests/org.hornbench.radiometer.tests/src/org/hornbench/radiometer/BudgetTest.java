package org.hornbench.radiometer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hornbench.core.Progress;
import org.hornbench.core.guide.Guide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BudgetTest {
    private final Map<Input, Estimate> inputs = new EnumMap<>(Input.class);

    @BeforeEach
    void startFromAPerfectAntenna() {
        Arrays.stream(Input.values()).forEach(input -> set(input, 0, 0));
        Stream.of(Input.EFFICIENCY, Input.VSWR).forEach(input -> set(input, 1, 0));
    }

    private void set(Input input, double value, double deviation) {
        inputs.put(input, new Estimate(value, deviation, "stated"));
    }

    private Budget budget(double targetK, long seed) {
        var radiometer = new Radiometer(
                inputs,
                pointing -> 0,
                thickness -> new Window(Guide.FREE_SPACE, List.of(Layer.of(Water.FRESH, thickness))).matched(3.82e9));
        return Budget.of(radiometer, targetK, seed, 20_000, Progress.NONE);
    }

    private void realistic() {
        set(Input.EFFICIENCY, 0.96, 0.002);
        set(Input.SKY_SHARE, 0.01, 0.001);
        set(Input.VSWR, 1.2, 0.01);
        set(Input.WALL_LOSS, 0.02, 0.004);
        set(Input.WALL_TEMPERATURE, 290, 2);
        set(Input.RADOME_LOSS, 0.05, 0.003);
        set(Input.RADOME_TEMPERATURE, 270, 3);
        set(Input.FRONT_END, 310, 1);
        set(Input.GROUND, 250, 20);
        set(Input.SKY, 5, 1);
    }

    @Test
    void aHundredthOfADecibelAt300KelvinAdds069() {
        set(Input.WALL_LOSS, 0.01, 0);
        set(Input.WALL_TEMPERATURE, 300, 0);
        assertEquals(0.690, budget(0, 1).biasesK().get(Term.WALL_LOSS), 5e-4);
    }

    @Test
    void aVswrOf11Loses000986Decibels() {
        set(Input.VSWR, 1.1, 0);
        assertEquals(0.00986, -10 * Math.log10(budget(100, 1).gain()), 5e-6);
    }

    @Test
    void theReadingFollowsTheRadiometerEquationAndIsUndone() {
        realistic();
        double antenna = 0.96 * 100 + 0.03 * 250 + 0.01 * 5;
        double pastRadome = 270 + (antenna - 270) * Math.pow(10, -0.005);
        double pastWall = 290 + (pastRadome - 290) * Math.pow(10, -0.002);
        double reading = 310 + (pastWall - 310) * (1 - Math.pow(0.2 / 2.2, 2));
        Budget budget = budget(100, 1);
        assertEquals(reading, budget.readingK(), 1e-10);
        assertEquals(
                reading - 100,
                budget.biasesK().values().stream().mapToDouble(bias -> bias).sum(),
                1e-10);
        assertEquals(100, budget.radiometer().correct(reading), 1e-10);
    }

    @Test
    void inEquilibriumNothingAddsABias() {
        realistic();
        set(Input.RADOME_WATER, 20e-6, 0);
        Stream.of(Input.WALL_TEMPERATURE, Input.RADOME_TEMPERATURE, Input.FRONT_END, Input.GROUND, Input.SKY)
                .forEach(input -> set(input, 280, 0));
        assertEquals(280, budget(280, 1).readingK(), 1e-10);
    }

    @Test
    void linearPropagationAndMonteCarloAgree() {
        realistic();
        set(Input.RADOME_WATER, 2e-6, 0.4e-6);
        Budget budget = budget(100, 7);
        assertEquals(0.03 * 20 / 0.96, budget.contributions().get(Input.GROUND), 1e-9);
        assertEquals(1, budget.monteCarlo().deviationK() / budget.uncertaintyK(), 0.02);
        assertEquals(
                1.96, (budget.monteCarlo().highK() - budget.monteCarlo().lowK()) / 2 / budget.uncertaintyK(), 0.05);
        assertEquals(Term.GROUND, budget.dominant());
        assertTrue(budget.meets(2) && !budget.meets(1));
        assertEquals(budget.monteCarlo(), budget(100, 7).monteCarlo());
        assertNotEquals(budget.monteCarlo().meanK(), budget(100, 8).monteCarlo().meanK());
    }
}
