package org.hornbench.core;

/** Constants of free space, and decibels. */
public final class Physics {
    /** The speed of light in m/s. */
    public static final double LIGHT_SPEED = 299_792_458;

    /** The impedance of free space in Ω. */
    public static final double FREE_SPACE_IMPEDANCE = 376.730313412;

    private Physics() {}

    /** Returns k = 2π/λ in rad/m. */
    public static double wavenumber(double frequencyHz) {
        return 2 * Math.PI * frequencyHz / LIGHT_SPEED;
    }

    /** Returns a power ratio in dB; zero gives negative infinity. */
    public static double decibels(double powerRatio) {
        return 10 * Math.log10(powerRatio);
    }

    /** Returns the power ratio of a level in dB. */
    public static double powerRatio(double decibels) {
        return Math.exp(decibels * (Math.log(10) / 10));
    }
}
