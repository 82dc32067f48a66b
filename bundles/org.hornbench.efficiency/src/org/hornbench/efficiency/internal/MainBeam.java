package org.hornbench.efficiency.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hornbench.core.Physics;
import org.hornbench.numerics.Curve;

/** The main beam along one great circle. It has one hump, or two with a dip between them, as a choke feed has. */
public final class MainBeam {
    /** The levels at which widths are taken, as shares of the peak's power. */
    public static final double HALF_POWER = 0.5;

    public static final double TENTH_POWER = 0.1;

    /** Humps that lie farther than this from their middle are two beams, as a dipole's are. */
    private static final double WIDEST_HUMP_RAD = Math.toRadians(60);

    /** Across +z, a deeper dip is a null between two beams. */
    private static final double DEEPEST_AXIAL_DIP = Physics.powerRatio(-20);

    /** Anywhere else nothing marks the axis, so the humps must be more alike, and the dip shallower. */
    private static final double LOWEST_TWIN = Physics.powerRatio(-1.5);

    /** With fewer samples, the shape of the beam itself would pass for noise. */
    private static final int FEWEST_FOR_NOISE = 14;

    private final HalfPlane centred;
    private final double[] angle;
    private final double[] power;
    private final int top;

    /** The other hump, or the peak again where there is none. */
    private final int twin;

    /**
     * Finds the beam.
     *
     * @param centred the samples, with the peak at angle 0
     * @param axisRad where +z lies among them
     */
    MainBeam(HalfPlane centred, double axisRad) {
        this.centred = centred;
        angle = centred.theta();
        power = centred.totals();
        top = Math.max(0, Arrays.binarySearch(angle, 0));
        twin = humpAcross(axisRad)
                .orElseGet(() -> nextHump(1).orElseGet(() -> nextHump(-1).orElse(top)));
    }

    private OptionalInt humpAcross(double axisRad) {
        int hump = -1;
        for (int i = 0; i < angle.length && Math.abs(axisRad) <= WIDEST_HUMP_RAD; i++) {
            double beyond = (angle[i] - axisRad) * Math.signum(axisRad);
            if (beyond > 1e-9 && beyond <= Math.min(WIDEST_HUMP_RAD, 2 * Math.abs(axisRad))) {
                hump = hump < 0 || power[i] > power[hump] ? i : hump;
            }
        }
        boolean found = hump >= 0
                && power[hump] >= HALF_POWER * power[top]
                && lowestBetween(top, hump) < power[hump]
                && lowestBetween(top, hump) >= DEEPEST_AXIAL_DIP * power[top];
        return found ? OptionalInt.of(hump) : OptionalInt.empty();
    }

    // The top of the next stretch above half power, in one direction.
    private OptionalInt nextHump(int direction) {
        double half = HALF_POWER * power[top];
        int i = firstBelow(top, direction, half);
        while (holds(i) && power[i] < half) {
            i += direction;
        }
        int hump = i;
        for (; holds(i) && power[i] >= half; i += direction) {
            hump = power[i] > power[hump] ? i : hump;
        }
        boolean found = holds(hump)
                && power[hump] >= LOWEST_TWIN * power[top]
                && Math.abs(angle[hump]) <= 2 * WIDEST_HUMP_RAD
                && lowestBetween(top, hump) >= TENTH_POWER * power[top]
                && fallsAway(hump, direction)
                && fallsAway(top, -direction);
        return found ? OptionalInt.of(hump) : OptionalInt.empty();
    }

    // Ripple on an omnidirectional cut has humps too, but more of them follow.
    private boolean fallsAway(int hump, int direction) {
        int i = firstBelow(hump, direction, HALF_POWER * power[top]);
        while (holds(i) && power[i] >= TENTH_POWER * power[top] && power[i] < LOWEST_TWIN * power[top]) {
            i += direction;
        }
        return holds(i) && power[i] < TENTH_POWER * power[top];
    }

    private boolean holds(int index) {
        return index >= 0 && index < power.length;
    }

    private int firstBelow(int from, int direction, double level) {
        int i = from;
        while (holds(i) && power[i] >= level) {
            i += direction;
        }
        return i;
    }

    private double lowestBetween(int a, int b) {
        double lowest = power[a];
        for (int i = Math.min(a, b); i <= Math.max(a, b); i++) {
            lowest = Math.min(lowest, power[i]);
        }
        return lowest;
    }

    /** Returns how far the dip between two humps lies under the lower one, in dB; zero for a single hump. */
    public double dipDb() {
        return Physics.decibels(power[twin] / lowestBetween(top, twin));
    }

    /** Returns whether it has two humps, one on either side of an angle from the peak. */
    boolean dipsAt(double angleRad) {
        return twin != top && angleRad * (angle[twin] - angleRad) > 0;
    }

    /** Returns whether three samples or more lie above half power, which a width needs. */
    public boolean isResolved() {
        double half = HALF_POWER * power[top];
        return firstBelow(Math.max(top, twin), 1, half) - firstBelow(Math.min(top, twin), -1, half) >= 4;
    }

    /** Returns the angles from the peak at which it first falls to a share of the peak's power, outside its humps. */
    public Optional<double[]> edges(double share) {
        double level = share * power[top];
        int other = power[twin] >= level ? twin : top;
        int low = firstBelow(Math.min(top, other), -1, level);
        int high = firstBelow(Math.max(top, other), 1, level);
        if (!holds(low) || !holds(high)) {
            return Optional.empty();
        }
        // A spline forgets a sample by a factor of 3.7 with each further one, so these few give its whole value.
        int from = Math.max(0, low - 24);
        int to = Math.min(power.length, high + 25);
        var curve = new Curve(Arrays.copyOfRange(angle, from, to), Arrays.copyOfRange(power, from, to));
        return Optional.of(new double[] {
            curve.crossing(level, angle[low], angle[low + 1]), curve.crossing(level, angle[high - 1], angle[high])
        });
    }

    /** Returns the full width at a share of the peak's power. */
    public OptionalDouble width(double share) {
        Optional<double[]> edges = edges(share);
        return edges.isPresent() ? OptionalDouble.of(edges.get()[1] - edges.get()[0]) : OptionalDouble.empty();
    }

    /** Returns its two sides, each against the distance from the peak or from the middle of the humps. */
    public List<HalfPlane> sides() {
        int middle = top;
        while (middle != twin && Math.abs(angle[middle]) < Math.abs(angle[twin]) / 2 - 1e-9) {
            middle += Integer.signum(twin - top);
        }
        int centre = middle;
        List<HalfPlane> sides = List.of(
                centred.select(IntStream.range(centre, angle.length).toArray()),
                centred.select(
                        IntStream.rangeClosed(0, centre).map(i -> centre - i).toArray()));
        sides.forEach(side -> Arrays.setAll(side.theta(), i -> Math.abs(side.theta()[i] - angle[centre])));
        return sides;
    }

    /**
     * Returns the standard deviation of the levels about the peak, over an angle on either side, if enough samples lie
     * there.
     */
    OptionalDouble noiseDb(double reachRad) {
        double[] levels = new double[angle.length];
        int count = 0;
        for (int i = 0; i < angle.length; i++) {
            if (Math.abs(angle[i]) <= reachRad) {
                levels[count++] = Roughness.level(power[i]);
            }
        }
        return count < FEWEST_FOR_NOISE
                ? OptionalDouble.empty()
                : OptionalDouble.of(Roughness.of(Arrays.copyOf(levels, count), 0, count));
    }
}
