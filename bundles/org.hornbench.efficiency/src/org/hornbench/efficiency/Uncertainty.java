package org.hornbench.efficiency;

/**
 * How far an efficiency may lie from the truth, as shares of the radiated power. These are estimates of limits, not
 * standard deviations, and they leave out errors of the range or solver that do not show in the samples.
 *
 * @param sampling either way: the change when every other sample in θ, or every other plane, is left out
 * @param noiseFloor upward: the gain if the floor that was found is the receiver's and not the antenna's
 * @param coverage downward: the loss to power in directions that were not sampled
 */
public record Uncertainty(double sampling, double noiseFloor, double coverage) {
    public double lower(double efficiency) {
        return Math.max(0, efficiency - sampling - coverage);
    }

    public double upper(double efficiency) {
        return Math.min(1, efficiency + sampling + noiseFloor);
    }
}
