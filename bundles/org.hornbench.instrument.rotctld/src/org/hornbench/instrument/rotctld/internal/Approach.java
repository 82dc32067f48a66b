package org.hornbench.instrument.rotctld.internal;

/**
 * Follows one move, to tell a rotator that is on its way from one that has stopped or runs away. It may take the long
 * way round, and may count its angles from another turn than ours. All angles are in radians.
 */
final class Approach {
    static final double TURN = 2 * Math.PI;

    private final double target;
    private final double travel;
    private final double leastGain;

    /** The least distance so far, by each of the routes that it may be taking. */
    private final double[] nearest = new double[5];

    private double last = Double.NaN;
    private double travelled;
    private long gained = System.nanoTime();
    private boolean moved;

    /**
     * Starts following.
     *
     * @param travel from the azimuth that it was last sent to, or zero if there is none
     * @param leastGain what counts as coming nearer
     */
    Approach(double target, double travel, double leastGain) {
        this.target = target;
        this.travel = travel;
        this.leastGain = leastGain;
    }

    /** Takes a reading of the azimuth, and how far the roll has yet to go. */
    void add(double azimuth, double rollOff) {
        boolean first = Double.isNaN(last);
        travelled += first ? 0 : Math.IEEEremainder(azimuth - last, TURN);
        last = azimuth;
        double[] routes = {
            Math.IEEEremainder(azimuth - target, TURN),
            azimuth - target,
            azimuth - (target - TURN * Math.floor(target / TURN)), // on a scale from 0° to 360°
            azimuth - Math.IEEEremainder(target, TURN), // and from −180° to 180°
            travelled - travel
        };
        for (int i = 0; i < routes.length; i++) {
            double distance = Math.abs(routes[i]) + rollOff;
            if (first || distance < nearest[i] - leastGain) {
                nearest[i] = distance;
                gained = System.nanoTime();
                moved |= !first;
            }
        }
    }

    boolean hasMoved() {
        return moved;
    }

    /** Returns for how long it has come no nearer. */
    double restSeconds() {
        return (System.nanoTime() - gained) / 1e9;
    }
}
