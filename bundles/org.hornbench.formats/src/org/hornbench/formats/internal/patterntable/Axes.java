package org.hornbench.formats.internal.patterntable;

import java.util.Optional;
import org.hornbench.formats.internal.table.Column;
import org.hornbench.formats.internal.table.Table;

/**
 * The columns that give the direction of some columns of values. At least one is there.
 *
 * @param polar θ, an elevation, or the one angle of a cut
 * @param around φ or an azimuth
 * @param from the first of the table's columns that they serve, counted from 1
 */
record Axes(Optional<Scaled> polar, Optional<Scaled> around, Naming naming, int from) {
    /** What the headings say of the two angles. */
    enum Naming {
        THETA_PHI,
        ELEVATION_AZIMUTH,
        DIRECTION_COSINES,
        NONE
    }

    /** A column and the factor that takes it to SI. */
    record Scaled(Column column, double factor) {
        double at(Table table, int row) {
            return factor * table.number(row, column);
        }
    }

    /** Returns the angle that is swept, or the first of two. */
    Scaled main() {
        return polar.or(() -> around).orElseThrow();
    }

    boolean isGrid() {
        return polar.isPresent() && around.isPresent();
    }

    /** Returns whether the user has named the angles, so that nothing else is to be tried. */
    boolean areGiven() {
        return naming != Naming.NONE
                && isGrid()
                && polar.get().column().isGiven()
                && around.get().column().isGiven();
    }
}
