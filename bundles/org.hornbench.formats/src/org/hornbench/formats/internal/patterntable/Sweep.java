package org.hornbench.formats.internal.patterntable;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The way that the one angle of a cut runs. */
final class Sweep {
    private static final double SLACK_RAD = Math.toRadians(0.1);

    private Sweep() {}

    /**
     * Returns whether θ runs out to 180° and back, round one great circle, as in a solver's polar plot. A turntable may
     * do the same over one half twice, so another angle than θ counts only if the beam lies where the halves meet.
     */
    static boolean isOutAndBack(Block block) {
        ComponentColumns columns = block.all().getFirst();
        Axes axes = columns.axes();
        if (axes.polar().isEmpty() || axes.isGrid() && Placement.distinct(block, ComponentColumns::around, 2) > 1) {
            return false;
        }
        int[] rows = columns.source().rows().stream().toArray();
        Profile angles = Profile.of(rows.length, i -> columns.polar(rows[i]));
        double slack = Math.max(SLACK_RAD, 1.01 * angles.step());
        if (angles.turns() != 1
                || Math.abs(angles.min()) > slack
                || Math.abs(angles.max() - Math.PI) > slack
                || Math.abs(angles.rises() - angles.falls()) > 2) {
            return false;
        }
        double peak = Arrays.stream(rows)
                .mapToDouble(columns::size)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return axes.naming() == Axes.Naming.THETA_PHI
                || Arrays.stream(rows)
                        .anyMatch(row -> Math.sin(columns.polar(row)) <= slack && columns.size(row) > 0.7 * peak);
    }

    /** Returns the first row of the way back. */
    static int turningRow(Block block) {
        ComponentColumns columns = block.all().getFirst();
        int[] rows = columns.source().rows().stream().toArray();
        double outward = columns.polar(rows[rows.length / 4]) - columns.polar(rows[0]);
        return rows[
                IntStream.range(1, rows.length)
                        .filter(i -> outward * (columns.polar(rows[i]) - columns.polar(rows[i - 1])) < 0)
                        .findFirst()
                        .orElse(rows.length - 1)];
    }
}
